using FleetSim.Engine.Fitting;

namespace FleetSim.Files.Output;

/// <summary>A fit as tidy CSV: a row for each figure of each family, the best family first.</summary>
internal static class FitCsv
{
    public static void WriteFit(this CsvWriter csv, FitResult result)
    {
        csv.Row("family", "quantity", "value", "low", "high", "reason");
        foreach (var fit in result.Fits)
        {
            void Row(string quantity, double? value, Bounded? bounds = null, string? reason = null) =>
                csv.Text(fit.Family.Name).Text(quantity).Number(value).Number(bounds?.Low).Number(bounds?.High).Text(reason).EndRow();

            foreach (var (parameter, estimate) in fit.Family.Parameters.Zip(fit.Parameters))
                Row(parameter.Name, estimate.Value, estimate);
            Row("mean_life", fit.Mean.Value, fit.Mean);
            Row("b10", fit.B10.Value, fit.B10);
            Row("log_likelihood", fit.LogLikelihood);
            Row("aicc", fit.Aicc);
            if (fit.RSquared is not null)
                Row("r_squared", fit.RSquared);
            Row("ks", fit.Ks.Statistic, reason: fit.Ks.Reason);
            Row("ks_p", fit.Ks.P, reason: fit.Ks.Reason);
            Row("chi_square", fit.ChiSquare.Statistic, reason: fit.ChiSquare.Reason);
            Row("chi_square_df", fit.ChiSquare.Degrees, reason: fit.ChiSquare.Reason);
            Row("chi_square_p", fit.ChiSquare.P, reason: fit.ChiSquare.Reason);
            Row("romanovsky", fit.Romanovsky, reason: fit.ChiSquare.Reason);
        }

        foreach (var none in result.NotFitted)
            csv.Row(none.Family.Name, "not_fitted", "", "", "", none.Reason);
    }
}
