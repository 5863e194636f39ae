#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QToolButton;

namespace pricelot {

class ParameterRow;
class TextField;

/// Every input of the current item, generated from the parameter table.
class ParameterForm : public QScrollArea {
    Q_OBJECT

public:
    explicit ParameterForm(Document& document);

private:
    /// A group that is folded away until it is wanted.
    struct Section {
        ParameterGroup group;
        QString title;
        QToolButton* toggle;
    };

    QLayout* labelFields();
    QLayout* heading(const QString& title, const QString& helperName, void (*openHelper)(Document&, QWidget*));
    QWidget* rowsOf(ParameterGroup group);
    QLayout* section(ParameterGroup group, const QString& title);
    void refresh();

    Document& document_;
    TextField* timeUnit_;
    TextField* currency_;
    std::vector<ParameterRow*> rows_;
    std::vector<Section> sections_;
};

} // namespace pricelot
