#pragma once

#include <QFrame>

namespace pricelot {

class FileCommands;

/// A strip with the ways to start, above the example that the window opens on.
class FirstSteps : public QFrame {
    Q_OBJECT

public:
    explicit FirstSteps(FileCommands& files);
};

} // namespace pricelot
