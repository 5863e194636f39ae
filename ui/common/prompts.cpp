#include "ui/common/prompts.h"

#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "core/table/sheet_output.h"
#include "ui/common/language.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTimer>

namespace pricelot {
namespace {

constexpr const char* folderKey = "files/folder";

QString descriptionOf(const FileType& type) {
    if (type.description.isEmpty()) {
        return Text::tr("CSV sheet");
    }
    return type.description;
}

std::optional<QString> pathFrom(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return std::nullopt;
    }
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

/// QMessageBox guesses whether its detail is markup, so all goes in the one text that can be declared plain.
void setPlainText(QMessageBox& box, const QString& headline, const QString& detail) {
    box.setWindowTitle("Pricelot");
    box.setTextFormat(Qt::PlainText);
    box.setText(headline + "\n\n" + detail);
}

/// The name's ending decides what is written, so it follows the type that is chosen.
void offerWorkbook(QFileDialog& dialog, bool isChosen) {
    const QString workbook = Text::tr("Excel workbook") + QStringLiteral(" (*.xlsx)");
    const QString textSuffix = dialog.defaultSuffix();
    dialog.setNameFilters(dialog.nameFilters() << workbook);
    const auto follow = [&dialog, workbook, textSuffix](const QString& filter) {
        dialog.setDefaultSuffix(filter == workbook ? "xlsx" : textSuffix);
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow);
    if (isChosen) {
        dialog.selectNameFilter(workbook);
        follow(workbook);
    }
}

QString openFilters() {
    return Text::tr("Sheets and shops") + QStringLiteral(" (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods *.pricelot);;") +
           Text::tr("All files") + " (*)";
}

} // namespace

std::optional<QString> askOpenPath(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), openFilters());
    dialog.setFileMode(QFileDialog::ExistingFile);
    return pathFrom(dialog);
}

QStringList askOpenPaths(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), openFilters());
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return pathFrom(dialog) ? dialog.selectedFiles() : QStringList();
}

std::optional<QString> askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                                   const FileType& type) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(),
                       descriptionOf(type) + " (*." + type.suffix + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(type.suffix);
    dialog.setOption(QFileDialog::DontConfirmOverwrite, type.isAddedTo);
    if (type.mayBeWorkbook) {
        offerWorkbook(dialog, namesWorkbook(suggestion));
    }
    static const QRegularExpression unsafe(R"([^\w.-]+)", QRegularExpression::UseUnicodePropertiesOption);
    const bool isPath = QFileInfo(suggestion).isAbsolute() && QFileInfo(suggestion).dir().exists();
    dialog.selectFile(isPath ? suggestion
                             : suggestion.left(80).split(unsafe, Qt::SkipEmptyParts).join('-') + '.' + type.suffix);
    return pathFrom(dialog);
}

QString sentenceOf(const Notice& notice) {
    if (notice.phrase.pattern.empty()) {
        return asSentence(qText(notice.fact));
    }
    return sentenceOf(notice.phrase);
}

void showError(QWidget* parent, const QString& what, const QString& why) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Warning);
    setPlainText(box, what, asSentence(why));
    box.exec();
}

std::optional<int> ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Question);
    setPlainText(box, question, detail);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        buttons << box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
    }
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.constFirst()));
    box.exec();
    const auto chosen = static_cast<int>(buttons.indexOf(box.clickedButton()));
    if (chosen < 0) {
        return std::nullopt;
    }
    return chosen;
}

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work) {
    using namespace std::chrono_literals;
    Progress progress;
    std::future<void> running = std::async(std::launch::async | std::launch::deferred, [&] { work(progress); });
    const auto isDone = [&](auto patience) { return running.wait_for(patience) != std::future_status::timeout; };
    if (!isDone(100ms)) {
        QProgressDialog dialog({}, Text::tr("Cancel"), 0, 101, parent);
        auto* text = new QLabel(label);
        text->setTextFormat(Qt::PlainText);
        dialog.setLabel(text);
        dialog.setWindowTitle("Pricelot");
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog,
                         [&] { isDone(0ms) ? dialog.accept() : dialog.setValue(qRound(100 * progress.fraction())); });
        poll.start(20);
        if (dialog.exec() != QDialog::Accepted && !isDone(0ms)) {
            progress.cancel();
        }
    }
    try {
        running.get();
    } catch (const std::bad_alloc&) {
        showLackOfMemory(parent);
        return false;
    }
    return !progress.isCancelled();
}

bool writeWithProgress(QWidget* parent, const QString& label, const QString& path,
                       const std::function<void(Progress&)>& write) {
    const QDateTime before = lastChangeOf(path);
    if (runWithProgress(parent, label, write)) {
        return true;
    }
    const bool isWritten = lastChangeOf(path) != before;
    showError(
        parent, Text::tr("The writing was cancelled."),
        (isWritten ? Text::tr("That came too late: %1 has the new contents, whole.") : Text::tr("%1 is as it was."))
            .arg(QFileInfo(path).fileName()));
    return isWritten;
}

void showLackOfMemory(QWidget* parent) {
    showError(parent, Text::tr("There is not enough memory for that."),
              Text::tr("Your work is still open. Save it, close other programs, and try again."));
}

std::optional<QString> exportFile(QWidget* parent, const QString& name, const FileType& type,
                                  const std::function<void(const QString& path, Progress&)>& write) {
    std::optional<QString> path =
        askSavePath(parent, type.mayBeWorkbook ? Text::tr("Export") : Text::tr("Export as %1").arg(descriptionOf(type)),
                    name, type);
    if (path && type.suffix == "csv" && path->endsWith(".pdf", Qt::CaseInsensitive)) {
        showError(parent, Text::tr("Nothing was exported."),
                  Text::tr("This is a table, so its name must end in .csv or .xlsx."));
        return std::nullopt;
    }
    try {
        if (path && writeWithProgress(parent, Text::tr("Exporting…"), *path,
                                      [&](Progress& progress) { write(*path, progress); })) {
            return path;
        }
    } catch (const WriteError& error) {
        showError(parent, Text::tr("Nothing was exported."), asSentence(error.what()));
    }
    return std::nullopt;
}

void exportTable(QWidget* parent, const QString& name, const Table& table) {
    exportFile(parent, name, sheetFile,
               [&, style = localCsvStyle()](const QString& path, Progress&) { writeTable(path, table, style); });
}

QWidget* dialogButtons(QDialog& dialog, QPushButton* accept) {
    // A button can become the default only once it is inside the dialog.
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, &dialog);
    buttons->addButton(accept, QDialogButtonBox::AcceptRole);
    accept->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

} // namespace pricelot
