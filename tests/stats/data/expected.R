# Writes study.csv (made-up, unbalanced, with ties) and expected.csv (R's answers for it) into the current folder.
# Needs the packages psych, car and lmerTest. The tests read the two files and do not need R.
suppressMessages({library(psych); library(car); library(lmerTest)})
set.seed(11)
people <- data.frame(person = sprintf("P%02d", 1:23), group = rep(c("control", "ms", "stroke"), c(11, 5, 7)),
                     height = round(rnorm(23, 1.72, 0.09), 2), level = rnorm(23, 0, 6))
d <- merge(people, expand.grid(system = c("mat", "sensor"), trial = 1:2))
d$y <- with(d, round(20 * height + level + 5 * (group == "stroke") + (system == "sensor") * (1 + 2 * (group == "ms")) +
                     rnorm(nrow(d), 0, 2)))
d <- d[-sample(nrow(d), 29), ]
d$b <- d$y + round(rnorm(nrow(d), 0.6, 2))
d$c <- d$y + round(rexp(nrow(d), 0.3), 4)
d$e <- d$y + round(rnorm(nrow(d), 0.5, 2), 4)
d$flat <- round(rnorm(nrow(d)) , 2)
d$flat <- round(d$flat - 0.8 * ave(d$flat, d$person), 2)  # No variance between people.
d$level <- NULL
write.csv(d, "study.csv", row.names = FALSE, quote = FALSE)

out <- NULL
put <- function(case, ...) out <<- rbind(out, data.frame(case, key = names(c(...)), value = sprintf("%.12g", c(...))))
u <- unname

agree <- function(case, columns, rows) {
  m <- d[seq_len(rows), columns]; x <- m[[1]]; y <- m[[2]]
  icc <- ICC(m, lmer = FALSE)$results
  put(case, icc_2_1 = icc$ICC[2], icc_2_1_low = icc$`lower bound`[2], icc_2_1_high = icc$`upper bound`[2],
      icc_2_k = icc$ICC[5], icc_2_k_high = icc$`upper bound`[5], bias = mean(x - y),
      loa_high = mean(x - y) + 1.96 * sd(x - y), pearson_r = cor(x, y), pearson_p = cor.test(x, y)$p.value,
      spearman_rho = cor(x, y, method = "spearman"), paired_t_p = t.test(x, y, paired = TRUE)$p.value,
      wilcoxon_p = suppressWarnings(wilcox.test(x, y, paired = TRUE)$p.value), shapiro_p = shapiro.test(x - y)$p.value)
}
agree("ties", c("y", "b"), 30)
agree("three", c("y", "b", "c"), nrow(d))
agree("skewed", c("c", "b"), 40)
for (rows in c(3, 4, 5, 6, 11, 12, 49, 50)) agree(paste0("n", rows), c("e", "y"), rows)

two <- d[d$group != "ms", ]
put("groups", student_p = t.test(y ~ group, two, var.equal = TRUE)$p.value)

terms <- function(case, names, f, df, df_error, p) for (i in seq_along(names)) {
  do.call(put, c(case, setNames(list(f[i], df[i], df_error[i], p[i]), paste(names[i], c("f", "df", "df_error", "p")))))
}
fixed <- function(case, formula) {
  old <- options(contrasts = c("contr.sum", "contr.poly")); on.exit(options(old))
  a <- Anova(lm(formula, d), type = 3); r <- 2:(nrow(a) - 1)
  terms(case, rownames(a)[r], a$F[r], a$Df[r], rep(a$Df[nrow(a)], length(r)), a$Pr[r])
}
fixed("one-way", y ~ group)
fixed("two-way", y ~ group * system)
fixed("ancova", y ~ group + height)
fixed("two-way ancova", y ~ group * system + height)

mixed <- function(case, formula) {
  fit <- suppressMessages(lmer(formula, d, control = lmerControl(optimizer = "bobyqa")))
  a <- anova(fit)
  terms(case, rownames(a), a$F, a$NumDF, a$DenDF, a$Pr)
  fit
}
fit <- mixed("mixed", y ~ group * system + (1 | person))
invisible(mixed("mixed one-way", y ~ group + (1 | person)))
invisible(mixed("mixed ancova", y ~ group * system + height + (1 | person)))
invisible(mixed("mixed singular", flat ~ group * system + (1 | person)))
contrast <- function(case, weights) {
  t <- contest1D(fit, weights)
  put(case, difference = t$Estimate, standard_error = t$`Std. Error`, df = t$df, p = t$Pr)
}
contrast("stroke-control mat", c(0, 0, 1, 0, 0, 0))
contrast("stroke-ms sensor", c(0, -1, 1, 0, -1, 1))
contrast("ms-control sensor-mat", c(0, 0, 0, 0, 1, 0))
write.csv(out, "expected.csv", row.names = FALSE, quote = FALSE)
