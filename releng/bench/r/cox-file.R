# From the file to the estimates. Naming the columns' class makes read.csv several times faster.
library(survival)

read <- identity

work <- function(file) {
  fit <- coxph(Surv(exit, died) ~ ., read.csv(file, colClasses = "numeric"))
  data.frame(estimate = coef(fit), se = sqrt(diag(vcov(fit))), log_likelihood = fit$loglik[2])
}
