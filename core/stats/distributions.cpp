#include "core/stats/distributions.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace gaitdesk::stats {
namespace {

namespace policies = boost::math::policies;
using Quiet =
    policies::policy<policies::domain_error<policies::ignore_error>, policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>, policies::pole_error<policies::ignore_error>,
                     policies::promote_double<false>>;
using Normal = boost::math::normal_distribution<double, Quiet>;
using Student = boost::math::students_t_distribution<double, Quiet>;
using ChiSquared = boost::math::chi_squared_distribution<double, Quiet>;
using Fisher = boost::math::fisher_f_distribution<double, Quiet>;

} // namespace

double normalTail(double z)
{
    return cdf(complement(Normal(), z));
}

double normalQuantile(double probability)
{
    return quantile(Normal(), probability);
}

double studentTwoSided(double t, double df)
{
    return 2 * cdf(complement(Student(df), std::abs(t)));
}

double student95(double df)
{
    return quantile(Student(df), 0.975);
}

double fisherTail(double f, double df, double df_error)
{
    return cdf(complement(Fisher(df, df_error), f));
}

double fisherQuantile(double probability, double df, double df_error)
{
    return quantile(Fisher(df, df_error), probability);
}

double chiSquaredQuantile(double probability, double df)
{
    return quantile(ChiSquared(df), probability);
}

} // namespace gaitdesk::stats
