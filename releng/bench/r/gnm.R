library(gnm)

# NULL unless the run converged.
summary_of <- function(fit) {
  if (isTRUE(fit$converged)) data.frame(deviance = fit$deviance, parameters = fit$rank)
}
