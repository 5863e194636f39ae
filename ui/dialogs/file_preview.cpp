#include "ui/dialogs/file_preview.h"

#include "core/table/sheet_error.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/text_table.h"

#include <QComboBox>
#include <QIODevice>
#include <QLabel>

namespace pricelot {
namespace {

std::vector<std::string> tabsIn(const Opener& open) {
    try {
        return tabsOf(*open());
    } catch (const SheetError&) {
        return {}; // Whoever reads the file in earnest reports why.
    }
}

} // namespace

FilePreview::FilePreview(Opener open, HeaderTest isKnownHeader, TableTest isUsable)
    : open_(std::move(open)), isKnownHeader_(std::move(isKnownHeader)), isUsable_(std::move(isUsable)),
      tab_(named(new QComboBox, tr("Tab"))), encoding_(named(new QComboBox, tr("Encoding"))),
      mark_(named(new QComboBox, tr("Decimal mark"))), table_(new TextTable(tr("Preview"), 1000)) {
    encoding_->addItems({tr("Automatic"), "UTF-8", "UTF-16", "windows-1250", "windows-1251", "windows-1252",
                         "windows-1253", "windows-1254", "windows-1255", "windows-1256", "windows-1257", "macintosh",
                         "IBM850", "Shift_JIS", "GB18030", "Big5", "EUC-KR"});
    mark_->addItems({tr("Automatic"), tr("Point: 1,250 is over a thousand"), tr("Comma: 1,250 is one and a quarter")});
    tab_->addItem(tr("Automatic"));
    for (const std::string& name : tabsIn(open_)) {
        tab_->addItem(qText(name).simplified().left(60), qText(name));
    }
    QWidget* tabChoice = panelOf(row({new QLabel(tr("Tab")), tab_}));
    QWidget* encodingChoice = panelOf(row({new QLabel(tr("Encoding")), encoding_}));
    setContents(this, column({row({tabChoice, encodingChoice, new QLabel(tr("Decimal mark")), mark_, Part::space()}),
                              {table_, 1}}));
    (tab_->count() > 1 ? encodingChoice : tabChoice)->hide();
    connect(tab_, &QComboBox::activated, this, &FilePreview::reload);
    connect(encoding_, &QComboBox::activated, this, &FilePreview::reload);
    connect(mark_, &QComboBox::activated, this, &FilePreview::optionsChanged);
    reload();
}

void FilePreview::hideRows() { table_->hide(); }

FileOptions FilePreview::options() const {
    return {encoding_->currentIndex() > 0 ? encoding_->currentText().toStdString() : "",
            mark_->currentIndex() > 0 ? std::optional(static_cast<DecimalMark>(mark_->currentIndex() - 1))
                                      : std::nullopt,
            tab_->currentData().toString().toStdString()};
}

void FilePreview::reload() {
    const Record before = std::exchange(header_, {});
    std::vector<Record> rows;
    try {
        const std::unique_ptr<QIODevice> file = open_();
        FileOptions widest = options();
        widest.mostColumns = mostWideColumns;
        TableReader table(*file, widest, isKnownHeader_, isUsable_);
        header_ = table.header();
        if (tab_->currentIndex() == 0) {
            tab_->setItemText(0, tr("Automatic: %1").arg(qText(table.form().tab).simplified().left(60)));
        }
        rows = table.peek(30);
    } catch (const SheetError&) {
        rows.clear(); // Whoever reads the file in earnest reports why.
    }
    QStringList headers;
    for (std::size_t i = 0; i < header_.size(); ++i) {
        headers << qText(header_[i]).simplified();
    }
    table_->setContents(headers, static_cast<int>(rows.size()), [rows](int row, int column) {
        return TextCell{qText(rows.at(static_cast<std::size_t>(row))[static_cast<std::size_t>(column)]).left(60)};
    });
    if (before != header_) {
        emit headerChanged();
    }
    emit optionsChanged();
}

void fillWithHeaders(QComboBox& box, const Record& header, const std::string& chosen) {
    box.clear();
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(10);
    box.addItem(Text::tr("(none)"));
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (const QString text = qText(header[i]); !text.trimmed().isEmpty()) {
            box.addItem(text.simplified(), text);
        }
    }
    box.setCurrentIndex(std::max(0, box.findData(qText(chosen))));
}

std::string chosenHeader(const QComboBox& box) { return box.currentData().toString().toStdString(); }

} // namespace pricelot
