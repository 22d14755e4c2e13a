# Siler's law by Poisson likelihood: Nelder-Mead on the logarithms of the five parameters.
read <- function(input) split(read_hmd(input, "Female", 1900:2007, 0:100), ~year)

# Of the size of the estimates in the middle of the century.
start <- log(c(0.05, 1.5, 1e-5, 0.11, 1e-3))

deviance_of <- function(cells) {
  x <- cells$age + 0.5
  deaths <- cells$deaths
  exposure <- cells$exposure
  saturated <- sum(ifelse(deaths > 0, deaths * log(deaths / exposure), 0) - deaths)
  function(logs) {
    p <- exp(logs)
    mu <- p[1] * exp(-p[2] * x) + p[3] * exp(p[4] * x) + p[5]
    2 * (saturated + sum(exposure * mu - deaths * log(mu)))
  }
}

each_year <- function(data, fit) data.frame(year = names(data), deviance = vapply(data, fit, 0))

work <- function(data) {
  each_year(data, function(cells) {
    optim(start, deviance_of(cells), control = list(maxit = 5000))$value
  })
}

# The optimum, by Fisher scoring in a trust region from several rates of childhood decline.
verify <- function(data, ours) {
  each_year(data, function(cells) {
    x <- cells$age + 0.5
    at <- function(logs) {
      p <- exp(logs)
      young <- p[1] * exp(-p[2] * x)
      old <- p[3] * exp(p[4] * x)
      list(mu = young + old + p[5], slopes = cbind(young, -p[2] * x * young, old, p[4] * x * old, p[5]))
    }
    gradient <- function(logs) with(at(logs), 2 * crossprod(slopes, cells$exposure - cells$deaths / mu))
    information <- function(logs) with(at(logs), 2 * crossprod(slopes * sqrt(cells$exposure / mu)))
    min(vapply(c(0.5, 1.5, 3, 6), function(decline) {
      nlminb(replace(start, 2, log(decline)), deviance_of(cells), gradient, information,
             upper = c(Inf, log(40), Inf, 0, Inf))$objective
    }, 0))
  })
}
