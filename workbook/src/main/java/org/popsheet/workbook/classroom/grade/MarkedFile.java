package org.popsheet.workbook.classroom.grade;

import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.grade.submission.HandedInFile;
import org.popsheet.workbook.classroom.handout.HandoutKey;

/** A file that was marked, and the student whose sheet it is. */
record MarkedFile(HandedInFile file, HandoutKey.Student owner, Marks marks) {}
