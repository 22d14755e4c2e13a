# Four Gompertz subpopulations by least squares on log rates: Levenberg-Marquardt from 40 starts.
library(minpack.lm)

read <- function(input) split(read_hmd(input, "Total", 1900:2000, 0:100), ~year)

age <- 0:100
ones <- rep(1, 4)
first <- 1 + length(age) * 0:3

# Subpopulations are the columns of a matrix with a row for each age.
log_rates <- function(log_m0, beta, share) {
  m <- exp(tcrossprod(cbind(1, age), cbind(log_m0, beta)))
  q <- m / (1 + m / 2)
  q[m > 2] <- 1
  p <- c(0, 1 - q)
  p[first] <- share
  alive <- c(cumprod(p[1:101]), cumprod(p[102:202]), cumprod(p[203:303]), cumprod(p[304:404]))
  dim(alive) <- dim(q)
  q <- (alive * q) %*% ones / alive %*% ones
  log(q / (1 - q / 2))
}

# The parameters are four ln m0, four beta, and three logarithms of shares over the last share.
residuals_of <- function(cells) {
  cells <- cells[cells$deaths > 0, ]
  observed <- log(cells$deaths / cells$exposure)
  rows <- cells$age + 1
  function(theta) {
    residuals <- log_rates(theta[1:4], theta[5:8], exp(c(theta[9:11], 0)))[rows] - observed
    residuals[!is.finite(residuals)] <- 10
    residuals
  }
}

lower <- c(rep(-Inf, 4), rep(0, 4), rep(-Inf, 3))
upper <- c(rep(log(2), 4), rep(Inf, 7))

# Around the paper's arrangement: infants, children, young adults and the rest.
random_start <- function() {
  c(log(runif(1, 0.5, 1.9)), runif(3, log(c(0.01, 1e-4, 1e-5)), log(c(0.3, 1e-2, 1e-4))),
    runif(4, c(0, 0, 0.05, 0.08), c(0.1, 0.3, 0.3, 0.12)), runif(3, log(0.002), log(0.3)))
}

work <- function(data) {
  rss <- vapply(data, function(cells) {
    residuals <- residuals_of(cells)
    min(replicate(40, suppressWarnings(
      nls.lm(random_start(), lower, upper, residuals, control = list(maxiter = 100))$deviance)))
  }, 0)
  data.frame(year = names(data), rss = rss)
}

# The sum of squares at Graunt's parameters, which shows that both sides fit one model.
verify <- function(data, ours) {
  rss <- vapply(seq_along(data), function(i) {
    part <- function(name) unlist(ours[i, paste0(name, "_", 1:4)])
    theta <- c(log(part("m0")), part("beta"), log(part("rho")[1:3] / part("rho")[4]))
    sum(residuals_of(data[[i]])(theta)^2)
  }, 0)
  data.frame(year = names(data), rss = rss)
}
