#pragma once

#include "ui/shop/shop_session.h"

#include <QTemporaryDir>

namespace pricelot {

/// What the File menu does to a shop. Each command asks what it must and reports its own failure.
class ShopCommands : public QObject {
    Q_OBJECT

public:
    ShopCommands(QWidget* window, ShopSession& session);

    void open(const QString& path);
    void openExample();
    /// To the open shop, or else to a new one.
    void addFiles(const QStringList& paths);
    void askAndAddFiles();
    void askAndStartShop();
    void exportAll();

signals:
    void opened(const QString& path);
    /// The shop's side of the window has something new to show.
    void shown();
    void noticed(const QString& text);

private:
    enum class Target { OpenShop, NewShop };

    void add(const QStringList& paths, Target target);
    void askAboutSuppliers();

    QWidget* window_;
    ShopSession& session_;
    std::unique_ptr<QTemporaryDir> exampleFolder_;
    bool hasNewList_ = false;
};

} // namespace pricelot
