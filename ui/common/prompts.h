#pragma once

#include "core/numeric/parallel.h"
#include "core/table/notice.h"
#include "core/table/table.h"
#include "ui/text/clauses.h"

#include <QString>

#include <optional>

class QDialog;
class QPushButton;
class QWidget;

namespace pricelot {

struct FileType {
    QString description; ///< "PNG picture"; empty for a CSV sheet.
    QString suffix;      ///< "csv"
    bool mayBeWorkbook = false;
    bool isAddedTo = false; ///< A file that is there already is not replaced.
};

inline const FileType csvFile{{}, "csv"};
/// For what is written through `SheetOutput`.
inline const FileType sheetFile{{}, "csv", true};

std::optional<QString> askOpenPath(QWidget* parent, const QString& title);
QStringList askOpenPaths(QWidget* parent, const QString& title);
/// `suggestion` is a file's path, or a name without a suffix.
std::optional<QString> askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                                   const FileType& type);

/// The fact, as a sentence in the words of the window.
QString sentenceOf(const Notice& notice);

void showError(QWidget* parent, const QString& what, const QString& why);

/// Asks a question and returns the place of the chosen answer; empty for Cancel. The first is the default.
std::optional<int> ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers);

/// Runs work off the UI thread and waits, with a progress dialog if it takes long. False if it was cancelled.
/// A lack of memory is shown, and counts as that. Any other exception from the work is passed on.
bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work);

/// The same for work that replaces a file. If it is cancelled, the user is told which contents the file has. Returns
/// whether it was written.
bool writeWithProgress(QWidget* parent, const QString& label, const QString& path,
                       const std::function<void(Progress&)>& write);

void showLackOfMemory(QWidget* parent);

/// Asks for a path and lets `write` fill it, off the UI thread. A failure is shown. Returns the path if all went well.
std::optional<QString> exportFile(QWidget* parent, const QString& name, const FileType& type,
                                  const std::function<void(const QString& path, Progress&)>& write);

void exportTable(QWidget* parent, const QString& name, const Table& table);

/// Cancel, and a button that accepts the dialog and answers to the Return key.
QWidget* dialogButtons(QDialog& dialog, QPushButton* accept);

} // namespace pricelot
