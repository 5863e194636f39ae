#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace pricelot {

/// Something that can be written to a file.
struct Export {
    QString title;
    QString description;
    bool isAvailable = true;
    std::function<void()> write; ///< Asks for the path.
};

/// Asks what to export, and does it. The first that is available is the default.
void chooseExport(QWidget* parent, const std::vector<Export>& exports);

} // namespace pricelot
