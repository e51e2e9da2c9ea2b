// Makes output on Windows the same bytes as elsewhere, and readable in its console.
#ifdef _WIN32

#include <windows.h>

#include <cstdio>
#include <fcntl.h>
#include <io.h>

namespace gaitdesk {
namespace {

/// The code page belongs to the console, which outlives the program, so it is put back.
class Utf8Console {
public:
    Utf8Console()
    {
        SetConsoleOutputCP(CP_UTF8);
        if (_fileno(stdout) >= 0) { // The window's program has no stdout.
            _setmode(_fileno(stdout), _O_BINARY);
        }
    }
    ~Utf8Console() { SetConsoleOutputCP(code_page_); }

private:
    UINT code_page_ = GetConsoleOutputCP();
};

const Utf8Console console;

} // namespace
} // namespace gaitdesk

#endif
