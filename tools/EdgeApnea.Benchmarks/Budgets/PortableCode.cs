using System.Reflection;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Benchmarks.Budgets;

/// <summary>The code that a board's interpreter runs.</summary>
internal static class PortableCode
{
    public static Assembly[] Assemblies =>
        [typeof(Summariser).Assembly, typeof(ILink).Assembly, typeof(Ads1299).Assembly, typeof(Wearable).Assembly];
}
