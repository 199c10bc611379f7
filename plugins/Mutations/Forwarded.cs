using System.Runtime.CompilerServices;
using PsoPlug.Mutations;

// Programs that were built against 0.2 look for these classes in this assembly.
[assembly: TypeForwardedTo(typeof(AdaptiveDifferential))]
[assembly: TypeForwardedTo(typeof(AxisSearch))]
[assembly: TypeForwardedTo(typeof(CmaEs))]
[assembly: TypeForwardedTo(typeof(Covariance))]
[assembly: TypeForwardedTo(typeof(DifferentialEvolution))]
[assembly: TypeForwardedTo(typeof(Phase))]
[assembly: TypeForwardedTo(typeof(QuasiNewton))]
[assembly: TypeForwardedTo(typeof(Shade))]
[assembly: TypeForwardedTo(typeof(Still))]
[assembly: TypeForwardedTo(typeof(SuccessRateDifferential))]
