#include "ui/forms/fields.h"

#include "ui/common/theme.h"
#include "ui/text/number_format.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace pricelot {

TextField::TextField(const QString& name) {
    setAccessibleName(name);
    // A dropped file is for the window to open.
    setAcceptDrops(false);
    connect(this, &QLineEdit::editingFinished, this, &TextField::commit);
}

void TextField::display(const QString& text) {
    displayed_ = text;
    if (!isModified() && text != this->text()) {
        setText(text);
        setCursorPosition(0);
    }
}

void TextField::commit() {
    if (isModified()) {
        setModified(false);
        displayed_ = text();
        emit committed(text());
    }
}

void TextField::setFaulty(bool isFaulty) {
    if (std::exchange(isFaulty_, isFaulty) != isFaulty) {
        update();
    }
}

void TextField::commitFocused() {
    if (auto* field = qobject_cast<TextField*>(QApplication::focusWidget())) {
        field->commit();
    }
}

bool TextField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        // Undo and redo belong to the document.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

void TextField::keyPressEvent(QKeyEvent* event) {
    if (isModified() && (event->key() == Qt::Key_Escape || event->matches(QKeySequence::Undo))) {
        setText(displayed_);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void TextField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (isFaulty_) {
        QPainter painter(this);
        painter.setPen(QPen(colourOf(Ink::Loss, palette()), 2));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

NumberField::NumberField(const QString& name, std::optional<double> value) : TextField(name) {
    setAlignment(Qt::AlignRight);
    setFixedWidth(fontMetrics().horizontalAdvance("0000000.00") + 10);
    displayNumber(value);
}

std::optional<double> NumberField::number() const { return parseTypedNumber(text().toStdString(), localMark()); }

void NumberField::displayNumber(std::optional<double> value) { display(value ? editText(*value) : QString()); }

} // namespace pricelot
