#include "app/commands.h"
namespace pricelot {
ExitCode runWindow(int&, char**, const QString&) { return ExitCode::Failure; }
} // namespace pricelot
