using System.Diagnostics;
using PsoPlug.Analysis.Files;
using PsoPlug.Host.Reading;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Files;

namespace PsoPlug.Host.Tests;

/// <summary>What can be tested of other systems on any. packaging/check runs the Windows and ARM64 builds.</summary>
public sealed class PlatformTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void What_macOS_and_editors_leave_beside_a_script_is_not_loaded()
    {
        string[] litter = ["scripts/._mine.csx", "scripts/.#mine.csx", "plugins/._Mine.dll", "plugins/__MACOSX/Mine.dll"];
        Array.ForEach(litter, file => _folder.Write(file, "\0\u0005\u0016\a Mac OS X"));
        var diagnostics = new Diagnostics();
        new CodeLoader(diagnostics, []).Discover(_folder.Root);
        Assert.Equal(0, diagnostics.Count);
        Assert.Empty(diagnostics.Warnings);
    }

    [Fact]
    public void Python_is_found_under_its_other_name_but_never_as_the_stores_advertisement()
    {
        string advertisement = _folder.Write("WindowsApps/python3", "");
        string python = _folder.Write("conda/python", "");
        string searchPath = _folder.PathOf("WindowsApps") + Path.PathSeparator + _folder.PathOf("conda");
        Assert.Equal(python, Programs.FindIn(searchPath, "python3"));
        Assert.Null(Programs.FindIn(searchPath, "python3.12"));

        Directory.CreateDirectory(_folder.PathOf("WindowsApps/PythonSoftwareFoundation.Python.3.12"));
        Assert.Equal(advertisement, Programs.FindIn(searchPath, "python3"));
        Assert.Equal(python, Programs.FindIn(searchPath, "python"));
    }

    [Fact]
    public void A_batch_files_arguments_stay_text()
    {
        ProcessStartInfo start = Programs.BatchStartInfo(@"C:\R&D\model.bat", ["-1.5e+3", "a b", "", "50%PATH%"]);
        Assert.Equal("""/d /v:off /s /c ""C:\R&D\model.bat" -1.5e+3 "a b" "" "%PSOPLUG_WORD_4%"" """.TrimEnd(), start.Arguments);
        Assert.Equal("50%PATH%", start.Environment["PSOPLUG_WORD_4"]);
        Assert.Throws<UserException>(() => Programs.BatchStartInfo("model.bat", ["a\"b"]));
    }

    [Fact]
    public void Drafts_of_a_killed_process_are_removed_and_no_other_file_is()
    {
        string[] kept = [_folder.Write(".notes.tmp", ""), _folder.Write("shards/1-0/.abcdefgh.ijk.tmp", "")];
        _folder.Write($".{Path.GetRandomFileName()}.tmp", "");
        _folder.Write($"figures/.{Path.GetRandomFileName()}.tmp", "");
        AtomicFile.Write(_folder.PathOf("runs.csv"), file => AtomicFile.RemoveLeftovers(_folder.Root));
        Assert.Equal(
            kept.Append(_folder.PathOf("runs.csv")).Order(),
            Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories).Order()
        );
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_is_named_and_leaves_no_draft()
    {
        string taken = Directory.CreateDirectory(_folder.PathOf("runs.csv")).FullName;
        HeldFileException fault = Assert.Throws<HeldFileException>(() => AtomicFile.Write(taken, file => file.Write("table")));
        Assert.StartsWith($"{taken} is out of date", fault.Message);
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    public void Dispose() => _folder.Dispose();
}
