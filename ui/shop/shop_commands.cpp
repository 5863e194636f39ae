#include "ui/shop/shop_commands.h"

#include "core/table/files.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/shop/example_shop.h"
#include "ui/shop/import_reading.h"
#include "ui/shop/settings_dialogs.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"

#include <QFileInfo>
#include <QWidget>
#include <utility>

namespace pricelot {

ShopCommands::ShopCommands(QWidget* window, ShopSession& session) : window_(window), session_(session) {
    connect(&session, &ShopSession::changed, this, &ShopCommands::askAboutSuppliers, Qt::QueuedConnection);
}

void ShopCommands::open(const QString& path) {
    try {
        if (runWithProgress(window_, tr("Reading %1…").arg(QFileInfo(path).fileName()),
                            [&](Progress&) { Shop(path).check(); })) {
            session_.open(path);
            emit opened(path);
            emit noticed({});
            emit shown();
        }
    } catch (const ShopError& error) {
        showError(window_, tr("%1 cannot be opened.").arg(QFileInfo(path).fileName()), error.what());
    }
}

void ShopCommands::openExample() {
    session_.close();
    exampleFolder_ = std::make_unique<QTemporaryDir>();
    const QString path = exampleFolder_->filePath(tr("Example shop") + ".pricelot");
    try {
        runWithProgress(window_, tr("Making up two years of sales…"),
                        [&, today = session_.today().day](Progress&) { makeExampleShop(path, today); });
        session_.open(path);
        emit noticed(
            tr("This shop is made up, and is not kept. To start your own, drop a stock list and a sales export here."));
        emit shown();
    } catch (const ShopError& error) {
        showError(window_, tr("%1 cannot be opened.").arg(tr("Example shop")), error.what());
    }
}

void ShopCommands::askAndAddFiles() { addFiles(askOpenPaths(window_, tr("Add a stock list, sales or open orders"))); }

void ShopCommands::askAndStartShop() {
    add(askOpenPaths(window_, tr("Choose a stock list and a sales export")), Target::NewShop);
}

void ShopCommands::addFiles(const QStringList& paths) {
    const bool isExample = exampleFolder_ && session_.path().startsWith(exampleFolder_->path());
    add(paths, session_.hasFile() && !isExample ? Target::OpenShop : Target::NewShop);
}

void ShopCommands::add(const QStringList& paths, Target target) {
    const Day today = session_.today().day;
    std::vector<ShopImport> files;
    QStringList notices;
    for (const QString& path : paths) {
        std::optional<ShopImport> file = readImportAsking(window_, path, today);
        if (!file) {
            return;
        }
        for (const Notice& notice : file->notices) {
            notices << QFileInfo(path).fileName() + ": " + sentenceOf(notice);
        }
        files.push_back(std::move(*file));
    }
    std::optional<QString> path = session_.path();
    if (target == Target::NewShop && !files.empty()) {
        path = askSavePath(window_, tr("Where shall your shop be kept? Every change is saved there at once."),
                           tr("My shop", "a file's name"), {tr("Pricelot shop"), "pricelot", false, true});
    }
    if (files.empty() || !path) {
        return;
    }
    try {
        ImportReport report;
        const auto run = [&](Shop::Effect effect) {
            return runWithProgress(window_, tr("Adding the files…"), [&](Progress&) {
                report = Shop(*path, Shop::Opening::OrNew).add(files, today, effect);
            });
        };
        if (lastChangeOf(*path).isValid()) {
            if (!run(Shop::Effect::Preview)) {
                return;
            }
            const QString detail =
                (sentencesOfClauses(report.clauses()) + QStringList{""} + notices).join('\n').trimmed().left(2500);
            if (report.changesShop &&
                !ask(window_, tr("Add these to %1? Undo takes them back.").arg(QFileInfo(*path).completeBaseName()),
                     detail, {tr("Add")})) {
                return;
            }
            notices.clear();
        }
        run(Shop::Effect::Real);
        hasNewList_ = !report.newItems.empty();
        if (*path == session_.path()) {
            session_.reload();
        } else {
            session_.open(*path);
            emit opened(*path);
        }
        emit noticed((sentencesOfClauses(report.clauses()) + notices).join(' '));
        emit shown();
    } catch (const ShopError& error) {
        showError(window_, tr("The shop was not changed."), error.what());
    }
}

void ShopCommands::askAboutSuppliers() {
    if (session_.isUpToDate() && session_.week() && std::exchange(hasNewList_, false) &&
        lacksLeadTimes(*session_.week())) {
        editSuppliers(window_, session_);
    }
}

void ShopCommands::exportAll() {
    try {
        exportFile(window_, QFileInfo(session_.path()).completeBaseName(), {tr("Excel workbook"), "xlsx"},
                   [shop = session_.path(), today = session_.today()](const QString& path, Progress&) {
                       const ShopContents contents = Shop(shop).contents();
                       exportShop(contents, shopToday(contents, today).list, path);
                   });
    } catch (const ShopError& error) {
        showError(window_, tr("Nothing was exported."), error.what());
    }
}

} // namespace pricelot
