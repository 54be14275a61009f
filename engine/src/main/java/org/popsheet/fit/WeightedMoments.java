package org.popsheet.fit;

/** A running weighted mean and the sum of squares about it, without cancellation (Welford). */
final class WeightedMoments {
  double weight;
  double mean;
  double squares;

  void add(double value, double itsWeight) {
    double deviation = value - mean;
    weight += itsWeight;
    mean += deviation * (itsWeight / weight);
    squares += itsWeight * deviation * (value - mean);
  }
}
