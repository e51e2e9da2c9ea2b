#pragma once

/// Boost.Math's distributions, behind plain functions because its headers are slow to compile.
/// None throws: an argument outside the domain gives NaN.
namespace gaitdesk::stats {

/// P(Z > z).
double normalTail(double z);
double normalQuantile(double probability);

/// P(|T| > |t|).
double studentTwoSided(double t, double df);
/// How many standard errors a 95 % interval reaches to each side.
double student95(double df);

/// P(F > f).
double fisherTail(double f, double df, double df_error);
double fisherQuantile(double probability, double df, double df_error);

double chiSquaredQuantile(double probability, double df);

} // namespace gaitdesk::stats
