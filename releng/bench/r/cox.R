# The bare fitting routine, on a matrix that is ready, with no residuals.
library(survival)

read <- function(input) {
  records <- read.csv(input, colClasses = "numeric")
  list(x = as.matrix(records[-(1:2)]), y = Surv(records$exit, records$died))
}

work <- function(data) {
  fit <- coxph.fit(data$x, data$y, strata = NULL, offset = NULL, init = NULL,
                   control = coxph.control(), weights = NULL, method = "efron", rownames = NULL,
                   resid = FALSE, nocenter = c(-1, 0, 1))
  data.frame(estimate = fit$coefficients, se = sqrt(diag(fit$var)), log_likelihood = fit$loglik[2])
}
