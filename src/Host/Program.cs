using PsoPlug.Host.Commands;

MemoryLimit.KeepWithinAddressSpace();
ConsoleEncoding.UseUtf8();
if (args is not ["run" or "task", ..])
{
    return CommandLine.Invoke(args);
}

string profile = args.Contains("--no-report") ? "tables" : args[0];
return StartupProfile.Around(profile, () => CommandLine.Invoke(args));
