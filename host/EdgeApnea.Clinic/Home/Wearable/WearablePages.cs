using Microsoft.Extensions.DependencyInjection;

namespace EdgeApnea.Clinic;

/// <summary>All that the pages at home do with a wearable.</summary>
internal static class WearablePages
{
    public static IServiceCollection AddWearable(this IServiceCollection services) =>
        services.AddSingleton<WearableSearch>().AddSingleton<Bedtime>().AddSingleton<WearableFetch>();

    public static void Map(IEndpointRouteBuilder routes)
    {
        BedtimePage.Map(routes);
        TrialPage.Map(routes);
        FetchPage.Map(routes);
    }
}
