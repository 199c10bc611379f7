using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace PsoPlug.Studies.Yaml;

/// <summary>
/// YamlDotNet's parser peeks twice after an anchored value, and its scanner drops a token at the second peek, so that
/// <c>{a: &amp;x 1, b: 2}</c> loses its comma. Here a peek repeats until the token is consumed.
/// </summary>
internal sealed class PeekingScanner(TextReader text) : IScanner
{
    private readonly Scanner _scanner = new(text);
    private bool _peeked;

    public Mark CurrentPosition => _scanner.CurrentPosition;

    public Token? Current => _scanner.Current;

    public bool MoveNext()
    {
        _peeked = _scanner.MoveNext();
        return _peeked;
    }

    public bool MoveNextWithoutConsuming()
    {
        if (!_peeked || Current is StreamEnd)
        {
            _peeked = _scanner.MoveNextWithoutConsuming();
        }

        return _peeked;
    }

    public void ConsumeCurrent()
    {
        _peeked = false;
        _scanner.ConsumeCurrent();
    }
}
