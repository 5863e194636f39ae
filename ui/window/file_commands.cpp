#include "ui/window/file_commands.h"

#include "core/items/sheet_reading.h"
#include "core/items/value_list.h"
#include "core/sales/recognition.h"
#include "core/shop/shop.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "core/table/sheet_output.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/fit_dialog.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/document/examples.h"
#include "ui/document/remembered_choices.h"
#include "ui/text/number_format.h"
#include "ui/window/sheet_kind.h"

#include <QFileDevice>
#include <QFileInfo>
#include <QSettings>

namespace pricelot {
namespace {

constexpr const char* recentKey = "files/recent";

QString nameOf(const QString& path) {
    if (path.isEmpty()) {
        return Text::tr("the untitled sheet");
    }
    return QFileInfo(path).fileName();
}

Notice noticeOfChoices(const ImportOptions& options) {
    std::vector<Phrase> values;
    values.reserve(options.fillIns.size());
    for (const FillIn& each : options.fillIns) {
        values.push_back({"%1 %2", {each.field.parameter, each.text}});
    }
    if (values.empty()) {
        return {Text::tr("your earlier choices for these headers were used").toStdString()};
    }
    const QString given = wordsOf({"%1", {values}});
    return {Text::tr("your earlier choices for these headers were used, with %1").arg(given).toStdString()};
}

QString dangerOfSaving(const Origin& origin) {
    if (const QDateTime changed = lastChangeOf(origin.path); changed.isValid() && changed != origin.lastWritten) {
        if (origin.lastWritten.isValid()) {
            return Text::tr("Another program has changed it since it was opened. Those changes would be lost.");
        }
        return Text::tr("Anything saved in it since the crash would be lost, and its form may change.");
    }
    if (origin.lostOnSaving.empty()) {
        return QString();
    }
    QStringList changes;
    std::ranges::transform(origin.lostOnSaving, std::back_inserter(changes), qText);
    return Text::tr("Saving keeps every item, but would change %1.").arg(listed(changes));
}

QString suggestedPath(const Origin& origin) {
    if (origin.path.isEmpty()) {
        return Text::tr("items", "a file's name");
    }
    const bool isOthers = isOthersWorkbook(origin.path);
    const QString suffix = isOthers || namesWorkbook(origin.path) ? "xlsx" : "csv";
    if (isOthers || !dangerOfSaving(origin).isEmpty()) {
        return freshPathBeside(origin.path, suffix);
    }
    const QFileInfo old(origin.path);
    return old.path() + '/' + old.completeBaseName() + '.' + suffix;
}

} // namespace

FileCommands::FileCommands(QWidget* window, Document& document)
    : window_(window), document_(document), recovery_(document) {
    connect(&recovery_, &Recovery::failed, this, [this](const QString& why) {
        emit noticed(tr("Unsaved work is not protected against a crash: %1.").arg(why));
    });
}

QStringList FileCommands::recentFiles() { return QSettings().value(recentKey).toStringList(); }

bool FileCommands::isUntouchedExample() const {
    return document_.origin().path.isEmpty() && !document_.isModified() && document_.size() == 1;
}

bool FileCommands::mayDiscard() {
    if (!document_.isModified()) {
        return true;
    }
    const std::optional<int> answer = ask(window_, tr("Save the changes to %1?").arg(nameOf(document_.origin().path)),
                                          tr("They will be lost otherwise."), {tr("&Save"), tr("&Discard")});
    return answer == 1 || (answer == 0 && save());
}

void FileCommands::newSheet() {
    if (mayDiscard()) {
        document_.load(newItem());
        emit noticed({});
        emit itemArrived();
    }
}

void FileCommands::askAndOpen(Matching matching) {
    if (const std::optional<QString> path = askOpenPath(window_, tr("Open an item sheet"))) {
        open(*path, matching);
    }
}

std::optional<LoadedSheet> FileCommands::read(const QString& name, const Opener& open, Matching matching) {
    for (bool asks = matching == Matching::Always;; asks = true) {
        ImportOptions options;
        if (asks) {
            ImportDialog dialog(window_, name, open);
            if (dialog.exec() != QDialog::Accepted) {
                return std::nullopt;
            }
            options = dialog.options();
        }
        try {
            LoadedSheet sheet;
            const bool isDone = runWithProgress(window_, tr("Reading %1…").arg(name), [&](Progress& progress) {
                const std::optional<ImportOptions> remembered =
                    asks || matching == Matching::Afresh ? std::nullopt
                                                         : rememberedChoices(itemTable(*open(), {}).header());
                sheet = loadSheet(*open(), remembered.value_or(options), progress);
                if (remembered) {
                    sheet.notices.insert(sheet.notices.begin(), noticeOfChoices(*remembered));
                    sheet.usesEarlierChoices = true;
                }
            });
            if (isDone) {
                return sheet;
            }
            return std::nullopt;
        } catch (const SheetError& error) {
            // The dialog reads only the start of the file, so it cannot say what went wrong further down.
            if (error.remedy() == Remedy::None || asks) {
                showError(window_, tr("%1 cannot be opened.").arg(name), sentenceOf(error.notice()));
            }
            if (error.remedy() == Remedy::None) {
                return std::nullopt;
            }
        }
    }
}

void FileCommands::open(const QString& path, Matching matching) {
    const QString absolute = absolutePathOf(path);
    if (namesShop(absolute)) {
        emit shopRequested(absolute);
        return;
    }
    const SheetKind kind = matching == Matching::IfNeeded ? sheetKindOf(absolute) : SheetKind::Items;
    if (kind == SheetKind::SalesWithPrices) {
        fitSales(absolute);
        return;
    }
    if (kind == SheetKind::ForShop) {
        emit shopFileRequested(absolute);
        return;
    }
    const auto open = [absolute] { return openToRead(absolute); };
    if (std::optional<LoadedSheet> sheet = mayDiscard() ? read(nameOf(path), open, matching) : std::nullopt) {
        sheet->origin.path = absolute;
        sheet->origin.lastWritten = lastChangeOf(absolute);
        document_.load(sheet->data, sheet->origin);
        remember(absolute);
        announce(*sheet);
    }
}

void FileCommands::announce(const LoadedSheet& sheet) {
    QStringList notices;
    bool hasChoices = sheet.usesEarlierChoices;
    for (const Notice& notice : sheet.notices) {
        notices << sentenceOf(notice);
        hasChoices = hasChoices || !notice.advice.empty();
    }
    if (hasChoices) {
        notices << tr("To change that, use File → Open and match columns.");
    }
    emit noticed(notices.join(' '));
    if (document_.size() > 1) {
        emit itemsArrived();
    } else {
        emit itemArrived();
    }
}

bool FileCommands::save() {
    const Origin origin = document_.origin();
    if (origin.path.isEmpty()) {
        return saveAs();
    }
    if (isOthersWorkbook(origin.path)) {
        return ask(window_, tr("Save under a new name?"),
                   tr("%1 stays as it is: replacing it would lose its formulas and its other tabs.")
                       .arg(nameOf(origin.path)),
                   {tr("Save &as…")}) &&
               saveAs();
    }
    if (const QString danger = dangerOfSaving(origin); !danger.isEmpty()) {
        const std::optional<int> answer =
            ask(window_, tr("Replace %1?").arg(nameOf(origin.path)), danger, {tr("Save &as…"), tr("&Replace")});
        if (answer != 1) {
            return answer == 0 && saveAs();
        }
    }
    return saveTo(origin.path, origin.style.value_or(localCsvStyle()));
}

bool FileCommands::saveAs() {
    const Origin& origin = document_.origin();
    const std::optional<QString> path =
        askSavePath(window_, tr("Save the item sheet"), suggestedPath(origin), sheetFile);
    return path && saveTo(*path, localCsvStyle());
}

bool FileCommands::saveTo(const QString& path, CsvStyle style) {
    try {
        if (writeWithProgress(window_, tr("Saving…"), path, [&, data = document_.data()](Progress& progress) {
                saveSheet(data, path, style, progress);
            })) {
            document_.markSaved({path, style, {}, lastChangeOf(path)});
            remember(path);
            return true;
        }
    } catch (const WriteError& error) {
        showError(window_, tr("Nothing was saved. Your work is still open, and the file is as it was."),
                  asSentence(error.what()));
    }
    return false;
}

void FileCommands::exportItems(const SheetData& items, const QString& name) {
    exportFile(window_, name, sheetFile, [&, style = localCsvStyle()](const QString& path, Progress& progress) {
        saveSheet(items, path, style, progress);
    });
}

void FileCommands::append(const QString& description, const SheetData& items) {
    if (document_.size() + items.entries.size() > mostItemsInWindow) {
        showError(window_, tr("Nothing was added."),
                  tr("The window holds up to %1 items; the command pricelot solve has no limit.")
                      .arg(qText(countInWords(mostItemsInWindow))));
        return;
    }
    // The example that the window opened with is not part of anyone's plan.
    const bool replacesExample = isUntouchedExample();
    document_.history().beginMacro(description);
    document_.insert(description, document_.size(), items);
    if (replacesExample) {
        document_.remove({0}, items);
    }
    document_.history().endMacro();
}

void FileCommands::paste(const QByteArray& sheet) {
    const auto open = [sheet] { return openBytes(sheet); };
    if (const std::optional<LoadedSheet> pasted = read(tr("the pasted text"), open, Matching::IfNeeded)) {
        append(tr("paste items"), pasted->data);
        announce(*pasted);
    }
}

void FileCommands::fitSales(const QString& path) {
    FitDialog dialog(window_, path, isUntouchedExample() ? SheetData() : document_.data());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const SheetData added = dialog.newItems();
    if (!dialog.updatesList()) {
        append(tr("add fitted items"), added);
        announce({added});
        return;
    }
    document_.history().beginMacro(tr("update the demand"));
    emit noticed(dialog.updateDemandIn(document_));
    if (!added.entries.empty()) {
        append({}, added);
    }
    document_.history().endMacro();
    emit itemsArrived();
}

void FileCommands::askAndFitSales() {
    if (const std::optional<QString> path = askOpenPath(window_, tr("Open a sales history"))) {
        fitSales(*path);
    }
}

void FileCommands::showExample(const SheetData& example) {
    if (isUntouchedExample()) {
        document_.load(example);
        emit noticed({});
    } else {
        document_.insert(tr("add example"), document_.size(), example);
        emit noticed(tr("The example was added as a new item, so that your work stays. Undo removes it."));
    }
    emit itemArrived();
}

void FileCommands::showSheet(const SheetData& sheet) {
    if (mayDiscard()) {
        document_.load(sheet);
        announce({sheet});
    }
}

void FileCommands::offerRecovery() {
    while (std::unique_ptr<Draft> draft = Draft::findAbandoned()) {
        const QString original = draft->originalPath();
        const std::optional<int> answer = ask(window_, tr("Recover the unsaved changes to %1?").arg(nameOf(original)),
                                              tr("Pricelot did not close properly. Cancel keeps them for next time."),
                                              {tr("&Recover"), tr("&Discard")});
        if (answer == 1) {
            draft->discard();
            continue;
        }
        const auto open = [path = draft->sheetPath()] { return openToRead(path); };
        if (std::optional<LoadedSheet> sheet =
                answer && mayDiscard() ? read(tr("the unsaved work"), open, Matching::Afresh) : std::nullopt) {
            document_.load(sheet->data, {original});
            recovery_.adopt(std::move(draft));
            document_.history().resetClean();
        }
        return;
    }
}

void FileCommands::remember(const QString& path) {
    QStringList recent = recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentKey, recent.mid(0, 8));
}

} // namespace pricelot
