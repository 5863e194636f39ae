#include "app/input_files.h"

#include "core/table/files.h"

#include <QFileDevice>
#include <QFileInfo>

#include <map>

namespace pricelot {
namespace {

/// What came through pipes, which cannot be read again.
std::map<QString, QByteArray>& keptInputs() {
    static std::map<QString, QByteArray> bytes;
    return bytes;
}

} // namespace

std::string nameOfInput(const QString& path) {
    if (path == "-") {
        return "standard input";
    }
    return path.toStdString();
}

void keepIfPiped(const QString& path) {
    if (!keptInputs().contains(path) && !QFileInfo(path).isFile()) {
        keptInputs()[path] = openToRead(path)->readAll();
    }
}

std::unique_ptr<QIODevice> openInput(const QString& path) {
    if (keptInputs().contains(path)) {
        return openBytes(keptInputs()[path]);
    }
    return openToRead(path);
}

} // namespace pricelot
