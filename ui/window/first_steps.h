#pragma once

#include <QFrame>

namespace pricelot {

class FileCommands;
class ShopCommands;

/// A strip with the ways to start, above the example that the window opens on.
class FirstSteps : public QFrame {
    Q_OBJECT

public:
    FirstSteps(FileCommands& files, ShopCommands& shop);
};

} // namespace pricelot
