#pragma once

#include "core/table/sheet_error.h"

#include <QIODevice>
#include <QString>

#include <memory>

namespace pricelot {

/// Reads standard input or a pipe whole, so that `openInput` can give it more than once.
void keepIfPiped(const QString& path);

std::unique_ptr<QIODevice> openInput(const QString& path);

/// How to call a path in a message.
std::string nameOfInput(const QString& path);

/// Calls `read`, and puts the file's name before the message of any `SheetError`.
template <typename Read> auto naming(const std::string& name, Read read) {
    try {
        return read();
    } catch (const SheetError& error) {
        throw SheetError(Notice{name + ": " + error.notice().fact, error.notice().advice}, error.remedy());
    }
}

} // namespace pricelot
