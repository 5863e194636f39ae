#include "ui/document/recovery.h"

#include "core/table/files.h"
#include "core/table/sheet_error.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace pricelot {
namespace {

QDir draftFolder() { return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts"}; }

} // namespace

std::unique_ptr<Draft> Draft::claim(const QString& stem) {
    std::unique_ptr<Draft> draft(new Draft(stem));
    draft->lock_.setStaleLockTime(0);
    if (draft->lock_.tryLock()) {
        return draft;
    }
    return nullptr;
}

std::unique_ptr<Draft> Draft::findAbandoned() {
    for (const QFileInfo& file : draftFolder().entryInfoList({"*.csv"}, QDir::Files, QDir::Time)) {
        if (std::unique_ptr<Draft> draft = claim(file.dir().filePath(file.completeBaseName()))) {
            return draft;
        }
    }
    return nullptr;
}

QString Draft::originalPath() const {
    QFile note(notePath());
    if (note.open(QIODevice::ReadOnly)) {
        return QString::fromUtf8(note.readAll());
    }
    return QString();
}

void Draft::discard() const {
    QFile::remove(sheetPath());
    QFile::remove(notePath());
}

Recovery::Recovery(Document& document) : document_(document) {
    // Writing waits for a pause, so that it never competes with a drag.
    pause_.setSingleShot(true);
    pause_.setInterval(1000);
    connect(&pause_, &QTimer::timeout, this, &Recovery::update);
    const auto react = [this] {
        if (document_.isModified()) {
            pause_.start();
        } else {
            stopAndDiscard();
        }
    };
    connect(&document.history(), &QUndoStack::indexChanged, this, react);
    connect(&document.history(), &QUndoStack::cleanChanged, this, react);
}

Recovery::~Recovery() { stopAndDiscard(); }

void Recovery::adopt(std::unique_ptr<Draft> draft) {
    stopAndDiscard();
    draft_ = std::move(draft);
}

void Recovery::stopAndDiscard() {
    pause_.stop();
    job_ = std::make_unique<LatestJob>();
    if (draft_) {
        draft_->discard();
    }
}

void Recovery::update() {
    if (!draft_ && draftFolder().mkpath(".")) {
        draft_ = Draft::claim(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128)));
    }
    if (!draft_) {
        emit failed("cannot write in " + draftFolder().path());
        return;
    }
    // The sheet's own mark keeps a cell that cannot be read from becoming readable.
    const auto write = [data = document_.data(), original = document_.origin().path, sheet = draft_->sheetPath(),
                        note = draft_->notePath()](Progress& progress) {
        try {
            writeFile(note, original.toStdString());
            saveSheet(data, sheet, CsvStyle::with(data.layout.mark), progress);
        } catch (const WriteError& error) {
            return QString(error.what());
        }
        return QString();
    };
    job_->request(write, [this](const QString& problem) {
        if (!problem.isEmpty()) {
            emit failed(problem);
        }
    });
}

} // namespace pricelot
