# Arguments: a file with a series on each line, a file for the results, and the number of timed passes.
# The results are the seconds for one fit with intervals (NA with no timed pass), then for each
# series the ends of the intervals of r and of K, or nothing if it fails.
arguments <- commandArgs(trailingOnly = TRUE)
counts <- unname(as.matrix(read.table(arguments[1])))
times <- seq_len(ncol(counts)) - 1
series <- lapply(seq_len(nrow(counts)), function(i) list(t = times, n = counts[i, ]))

intervals <- function(data) tryCatch({
  fit <- nls(n ~ SSlogis(t, K, middle, scale), data)
  ends <- suppressMessages(confint(fit, c("K", "scale")))
  c(1 / ends["scale", 2:1], ends["K", ])
}, error = function(e) NULL)

found <- lapply(series, intervals) # This pass also warms up.
passes <- vapply(seq_len(as.integer(arguments[3])),
                 function(pass) system.time(lapply(series, intervals))[["elapsed"]], 0)

describe <- function(ends) if (is.null(ends) || anyNA(ends)) "" else paste(sprintf("%.17g", ends), collapse = " ")
writeLines(c(sprintf("%.17g", median(passes) / length(series)), sapply(found, describe)), arguments[2])
