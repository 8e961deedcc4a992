namespace EdgeApnea.Simulator;

/// <summary>The stage that the synthetic sleeper acts out. No part of the product is told of it.</summary>
internal enum Stage
{
    Wake,
    N1,
    N2,
    N3,
    Rem,
}
