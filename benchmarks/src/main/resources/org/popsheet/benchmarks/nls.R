# Arguments: a file with a series on each line, a file for the results, and the number of timed passes.
# The results are the seconds for one fit, then K and RSS for each series, or nothing if it fails.
arguments <- commandArgs(trailingOnly = TRUE)
counts <- unname(as.matrix(read.table(arguments[1])))
times <- seq_len(ncol(counts)) - 1
series <- lapply(seq_len(nrow(counts)), function(i) list(t = times, n = counts[i, ]))

fit <- function(data) tryCatch(nls(n ~ SSlogis(t, K, middle, scale), data), error = function(e) NULL)

fits <- lapply(series, fit) # This pass also warms up.
passes <- replicate(as.integer(arguments[3]), system.time(lapply(series, fit))[["elapsed"]])

describe <- function(f) if (is.null(f)) "" else sprintf("%.17g %.17g", coef(f)[["K"]], deviance(f))
writeLines(c(sprintf("%.17g", median(passes) / length(series)), sapply(fits, describe)), arguments[2])
