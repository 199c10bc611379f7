using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace PsoPlug.Experiments.Tests;

/// <summary>A real Slurm of one two-CPU node on the loopback address, with its own key, ports and folder.</summary>
internal sealed class LocalSlurm : IDisposable
{
    private readonly TempFolder _folder;
    private readonly List<Process> _daemons = [];

    public LocalSlurm()
    {
        Needs.Require(OperatingSystem.IsLinux() && System.Environment.IsPrivilegedProcess, "root on Linux, to start Slurm");
        (string munged, string controller, string node) = (Needs.Program("munged"), Needs.Program("slurmctld"), Needs.Program("slurmd"));
        _folder = new TempFolder();
        string root = _folder.Root;
        File.WriteAllBytes($"{root}/key", RandomNumberGenerator.GetBytes(128));
        Shell.Run("chmod", ["600", $"{root}/key"]);
        Environment = new()
        {
            ["SLURM_CONF"] = _folder.Write(
                "slurm.conf",
                $"""
                ClusterName=test
                SlurmUser=root
                SlurmctldHost=localhost(127.0.0.1)
                SlurmctldPort={FreePort()}
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                AuthInfo=socket={root}/munge
                StateSaveLocation={root}/state
                SlurmdSpoolDir={root}/spool
                SlurmctldPidFile={root}/controller.pid
                SlurmdPidFile={root}/node.pid
                ProctrackType=proctrack/linuxproc
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SlurmdParameters=config_overrides
                SchedulerParameters=batch_sched_delay=0,sched_interval=1
                MaxArraySize=10
                NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 Port={FreePort()} CPUs=2
                PartitionName=main Nodes=node Default=YES

                """
            ),
        };
        try
        {
            Start(
                munged,
                "--foreground",
                "--force",
                $"--key-file={root}/key",
                $"--socket={root}/munge",
                $"--pid-file={root}/munge.pid",
                $"--seed-file={root}/seed"
            );
            Workspace.WaitUntil(() => File.Exists($"{root}/munge"), "munge");
            Start(controller, "-D");
            Start(node, "-D", "-N", "node");
            Workspace.WaitUntil(() => Call("sinfo", "--noheader", "--format=%T").Trim() == "idle", "Slurm");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Dictionary<string, string> Environment { get; }

    public string Call(string program, params string[] arguments) => Shell.Run(program, arguments, environment: Environment).Output;

    public void WaitUntilIdle() => Workspace.WaitUntil(() => Call("squeue", "--noheader").Length == 0, "the jobs to end");

    public void Dispose()
    {
        if (_daemons.Count == 3)
        {
            Call("scancel", "--partition=main");
            WaitUntilIdle();
        }

        foreach (Process daemon in _daemons)
        {
            daemon.Kill(entireProcessTree: true);
            daemon.WaitForExit(TimeSpan.FromSeconds(10));
            daemon.Dispose();
        }

        _folder.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private void Start(string program, params string[] arguments)
    {
        Process daemon = Shell.Start(program, arguments, _folder.Root, Environment);
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
        _daemons.Add(daemon);
    }
}
