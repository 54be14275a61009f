# Arguments: a file for the results, and the number of timed passes. The results are the seconds for
# 10,000 runs of 100 years with their extinction curve, and the last point of that curve.
arguments <- commandArgs(trailingOnly = TRUE)
runs <- 10000
years <- 100

curve <- function() {
  paths <- matrix(100, runs, years + 1)
  lost <- logical(runs)
  risk <- numeric(years + 1)
  for (year in seq_len(years)) {
    size <- paths[, year]
    size <- size * exp(0.05 * (1 - size / 500) + 0.2 * rnorm(runs))
    paths[, year + 1] <- size
    lost <- lost | size <= 20
    risk[year + 1] <- mean(lost)
  }
  risk
}

set.seed(1)
risk <- curve() # This pass also warms up.
passes <- replicate(as.integer(arguments[2]), system.time(curve())[["elapsed"]])
writeLines(sprintf("%.17g", c(median(passes), risk[years + 1])), arguments[1])
