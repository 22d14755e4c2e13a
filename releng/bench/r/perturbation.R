# Equation 9 of Engelman, Caswell and Agree, with sparse matrices. The input is a table of Siler fits.
library(Matrix)

read <- function(input) split(read.csv(input), ~year)

states <- 111
x <- seq_len(states - 1) - 0.5
unit <- Diagonal(states)
ones <- Matrix(1, 1, states, sparse = TRUE)
subdiagonal <- function(values) {
  sparseMatrix(2:states, 1:(states - 1), x = values, dims = c(states, states))
}

sensitivities <- function(fit) {
  young <- exp(fit$alpha1 - fit$beta1 * x)
  old <- exp(fit$alpha2 + fit$beta2 * x)
  p <- exp(-young - old - exp(fit$alpha3))
  dp <- -p * cbind(young, -x * young, old, x * old, exp(fit$alpha3))
  n <- solve(tril(unit - subdiagonal(p)))
  steps <- colSums(n)
  # N' %x% N has 39 million entries that are not zero, and its product with vec dU is vec(N dU N).
  dn <- apply(dp, 2, function(d) as.vector(n %*% subdiagonal(d) %*% n))
  # Three of the bracket's four terms share a factor, and sums of large sparse matrices are slow.
  slopes <- kronecker(2 * t(n) - Diagonal(x = 1 + 2 * steps), ones) %*% dn +
    2 * kronecker(unit, ones %*% n) %*% dn
  cbind(variance = rep(2 * as.vector(steps %*% n) - steps - steps^2, each = 5),
        variance_sensitivity = as.vector(t(slopes)))
}

work <- function(fits) do.call(rbind, lapply(fits, sensitivities))
