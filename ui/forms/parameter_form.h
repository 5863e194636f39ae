#pragma once

#include "ui/document/document.h"

#include <QWidget>

#include <map>
#include <set>

class QBoxLayout;
class QScrollArea;

namespace pricelot {

class FormPart;
class TextField;

/// The inputs that the current item uses, generated from the parameter table, and Add… for the rest.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(Document& document);

private:
    struct Section {
        QWidget* panel;
        QBoxLayout* parts;
    };

    QLayout* labelFields();
    QWidget* section(ParameterGroup group, QLayout* heading);
    QLayout* helperHeading(ParameterGroup group, const QString& helperName, void (*openHelper)(Document&, QWidget*));
    void add(Parameter lead);
    /// The leads of the inputs to show.
    [[nodiscard]] std::set<Parameter> leadsInUse(const std::vector<Problem>& problems) const;
    void arrange();
    FormPart* partFor(Parameter parameter);
    void refresh();

    Document& document_;
    TextField* timeUnit_;
    TextField* currency_;
    TextField* supplier_;
    QScrollArea* scroll_;
    std::map<ParameterGroup, Section> sections_;
    std::map<Parameter, FormPart*> parts_; ///< Each is made when it is first needed.
    std::set<Parameter> leads_;            ///< Those on show.
    std::set<Parameter> kept_;             ///< Those that were on show for this item.
    std::vector<FormPart*> shown_;
};

} // namespace pricelot
