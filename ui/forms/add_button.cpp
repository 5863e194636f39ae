#include "ui/forms/add_button.h"

#include "core/studies/inputs.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QListWidget>

namespace pricelot {
namespace {

bool hasAllWords(const QString& text, const QStringList& words) {
    return std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

/// The names of an input and of those that come with it, and optionally their help.
QString searchedText(Parameter lead, bool withHelp) {
    QStringList parts;
    for (const ParameterInfo& info : parameters()) {
        if (leadOf(info.id) == lead) {
            parts << coreText(info.offer) << labelOf(info.id) << qText(info.column);
            if (withHelp) {
                parts << coreText(info.help);
            }
        }
    }
    return parts.join(' ');
}

} // namespace

AddButton::AddButton(std::function<bool(Parameter)> isOffered)
    : QPushButton(tr("Add…")), isOffered_(std::move(isOffered)),
      search_(named(new QLineEdit, tr("Search what to add"))), list_(named(new QListWidget, tr("What to add"))),
      popup_(new QWidget(this, Qt::Popup)) {
    setToolTip(plainTip(tr("Spoilage, price breaks, packs, a lead time and more")));
    search_->setPlaceholderText(tr("Search: spoil, bulk, pack…"));
    search_->installEventFilter(this);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSpacing(2);
    setContents(popup_, column({search_, {list_, 1}}), 4);
    connect(this, &QPushButton::clicked, this, &AddButton::open);
    connect(search_, &QLineEdit::textChanged, this, &AddButton::fill);
    connect(search_, &QLineEdit::returnPressed, this, [this] { choose(list_->currentRow()); });
    connect(list_, &QListWidget::clicked, this, [this](const QModelIndex& index) { choose(index.row()); });
}

void AddButton::open() {
    TextField::commitFocused();
    search_->clear();
    fill();
    const QSize size(std::max(width(), list_->sizeHintForColumn(0) + 44), 24 * fontMetrics().height());
    popup_->setGeometry({mapToGlobal(QPoint(0, -size.height())), size});
    popup_->show();
    search_->setFocus();
}

void AddButton::fill() {
    const QStringList words = search_->text().split(' ', Qt::SkipEmptyParts);
    listed_.clear();
    list_->clear();
    // What is named so comes first, and then what only has the words in its help. Rules follow the effects.
    for (const bool withHelp : {false, true}) {
        const auto start = std::ssize(listed_);
        for (const ParameterInfo& info : parameters()) {
            if (!info.offer.empty() && isOffered_(info.id) && std::ranges::count(listed_, info.id) == 0 &&
                hasAllWords(searchedText(info.id, withHelp), words)) {
                listed_.push_back(info.id);
            }
        }
        std::ranges::stable_sort(listed_.begin() + start, listed_.end(), {}, [](Parameter parameter) {
            return std::pair(describe(parameter).group, !isAfterFirstFormat(parameter));
        });
    }
    for (const Parameter parameter : listed_) {
        (new QListWidgetItem(coreText(describe(parameter).offer), list_))
            ->setToolTip(plainTip(labelOf(parameter) + ". " + coreText(describe(parameter).help)));
    }
    if (listed_.empty()) {
        (new QListWidgetItem(tr("Nothing more of that name"), list_))->setFlags(Qt::NoItemFlags);
    }
    list_->setCurrentRow(0);
}

void AddButton::choose(int row) {
    if (row >= 0 && row < std::ssize(listed_)) {
        popup_->hide();
        emit chosen(listed_[static_cast<std::size_t>(row)]);
    }
}

bool AddButton::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
            QCoreApplication::sendEvent(list_, event);
            return true;
        }
    }
    return QPushButton::eventFilter(watched, event);
}

} // namespace pricelot
