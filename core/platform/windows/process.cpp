#include "core/platform/platform.h"

#include <cstdio>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace pricelot::platform {
namespace {

/// The console outlives the command, so it gets its own code page back.
class Utf8Console {
public:
    Utf8Console() { SetConsoleOutputCP(CP_UTF8); }
    ~Utf8Console() { SetConsoleOutputCP(before_); }

private:
    UINT before_ = GetConsoleOutputCP();
};

} // namespace

QStringList startProcess(int /*argc*/, char** /*argv*/) {
    static const Utf8Console console;
    // Otherwise line ends are changed, and Ctrl+Z ends the input.
    for (FILE* stream : {stdin, stdout, stderr}) {
        _setmode(_fileno(stream), _O_BINARY);
    }

    // `argv` has lost what the system's code page cannot hold.
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList arguments;
    for (int i = 0; i < count; ++i) {
        arguments << QString::fromWCharArray(words[i]);
    }
    LocalFree(words);
    return arguments;
}

bool errorsGoToTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != FALSE;
}

/// Every process has a desktop, and the plug-in that needs none would find no fonts.
void doWithoutDisplay() {}

bool printDialogNeedsPrinter() { return true; }

void lowerThreadPriority() { SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL); }

} // namespace pricelot::platform
