#pragma once

#include "ui/dialogs/file_preview.h"
#include "ui/document/recovery.h"

namespace pricelot {

/// What the File menu does to the document. Each command asks what it must and reports its own failure.
class FileCommands : public QObject {
    Q_OBJECT

public:
    /// When the import dialog is shown. `Afresh` is `IfNeeded` without the choices made for earlier files.
    enum class Matching { IfNeeded, Always, Afresh };

    FileCommands(QWidget* window, Document& document);

    /// Offers to save unsaved work. False if the user would rather keep the document open.
    bool mayDiscard();

    void newSheet();
    void askAndOpen(Matching matching);
    void open(const QString& path, Matching matching = Matching::IfNeeded);
    bool save();
    bool saveAs();
    void exportItems(const SheetData& items, const QString& name);
    void paste(const QByteArray& sheet);
    void fitSales(const QString& path);
    void askAndFitSales();

    /// An example takes the place of an untouched one; otherwise it joins the items.
    void showExample(const SheetData& example);
    /// In place of the open sheet.
    void showSheet(const SheetData& sheet);
    void offerRecovery();

    static QStringList recentFiles();
    static void remember(const QString& path);

signals:
    /// Empty text withdraws the last notice.
    void noticed(const QString& text);
    /// Several items have arrived, which are best seen together.
    void itemsArrived();
    /// A single item has arrived, which is best seen with its form.
    void itemArrived();
    /// The file that was opened is for the shop's side.
    void shopRequested(const QString& path);
    void shopFileRequested(const QString& path);

private:
    std::optional<LoadedSheet> read(const QString& name, const Opener& open, Matching matching);
    bool saveTo(const QString& path, CsvStyle style);
    void append(const QString& description, const SheetData& items);
    void announce(const LoadedSheet& sheet);
    [[nodiscard]] bool isUntouchedExample() const;

    QWidget* window_;
    Document& document_;
    Recovery recovery_;
};

} // namespace pricelot
