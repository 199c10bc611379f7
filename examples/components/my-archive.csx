[Component("my-archive", "Any member may lead, and the most crowded one goes.")]
public class MyArchive : IArchive
{
    [Parameter("The most members.", Min = 1, Constant = true)]
    public int Size { get; set; } = 100;

    public int ChooseLeader(ParetoFront members, int particle, RandomSource random) => random.Below(members.Count);

    public int ChooseLoser(ParetoFront members, RandomSource random) => members.MostCrowded();
}
