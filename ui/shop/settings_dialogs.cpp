#include "ui/shop/settings_dialogs.h"

#include "core/shop/settings.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>
#include <QDialog>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <cmath>

namespace pricelot {
namespace {

/// Fields for settings. What the list says shows faintly in one that is empty.
class SettingsDialog : public QDialog {
public:
    SettingsDialog(QWidget* parent, ShopSession& session, const QString& title, const QString& introduction)
        : QDialog(parent), session_(session), grid_(new QGridLayout),
          problem_(named((new Label({}, Ink::Loss))->wrapped(2), Text::tr("Problem"))) {
        setWindowTitle(title);
        auto* scroll = new QScrollArea;
        scroll->setWidget(panelOf(column({grid_, Part::space()})));
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        setContents(this,
                    column({(new Label(introduction))->wrapped(2),
                            {scroll, 1},
                            problem_,
                            dialogButtons(*this, new QPushButton(Text::tr("Save")))}),
                    10);
    }

    [[nodiscard]] QGridLayout& grid() const { return *grid_; }

    /// `suggestion` is filled in where there is no setting yet.
    QLineEdit* addField(const QString& name, Setting key, const QString& listed, const QString& suggestion = {}) {
        key.value = session_.week()->contents.setting(key.scope, key.owner, key.name);
        const bool isNumber = fieldNamed(key.name).value_or(Field()).role == Role::Input ||
                              key.name == describe(Attribute::ExpectedSales).column;
        const QString own = isNumber ? qText(key.value).replace('.', QLocale().decimalPoint()) : qText(key.value);
        auto* field = named(new QLineEdit(own.isEmpty() ? suggestion : own), name);
        field->setPlaceholderText(listed);
        fields_.push_back({field, std::move(key), own});
        return field;
    }

    void accept() override {
        std::vector<Setting> typed;
        for (const SettingField& each : fields_) {
            if (each.field->text().trimmed() != each.before) {
                typed.push_back({each.key.scope, each.key.owner, each.key.name, withUnit(each).toStdString()});
            }
        }
        std::size_t checked = 0;
        try {
            runWithProgress(this, Text::tr("Saving…"), [&, path = session_.path(), mark = localMark()](Progress&) {
                const ShopContents shop = typed.empty() ? ShopContents() : Shop(path).contents(Shop::Sales::Without);
                for (; checked < typed.size(); ++checked) {
                    typed[checked] = checkedSetting(shop, typed[checked], mark);
                }
            });
        } catch (const ShopError& error) {
            const auto field = std::ranges::find_if(fields_, [&](const SettingField& each) {
                return each.key.owner == typed[checked].owner && each.key.name == typed[checked].name;
            });
            // The message may start with the setting's column, which the buyer has never seen.
            const QString name = field->field->accessibleName();
            const QString column = qText(field->key.name) + ' ';
            const QString why = error.what();
            problem_->setText(why.startsWith(column) ? asSentence(name + ' ' + why.sliced(column.size()))
                                                     : name + ": " + asSentence(why));
            field->field->setFocus();
            return;
        }
        if (checked == typed.size() && session_.set(typed)) {
            QDialog::accept();
        }
    }

private:
    struct SettingField {
        QLineEdit* field;
        Setting key;
        QString before;
    };

    /// Times are shown in days, so a bare number means days, whatever period the list counts in.
    static QString withUnit(const SettingField& each) {
        const Field field = fieldNamed(each.key.name).value_or(Field());
        const QString text = each.field->text().trimmed();
        const bool isTime = field.role == Role::Input && describe(field.parameter).dimension == Dimension::Time;
        return isTime && parseTypedNumber(text.toStdString(), localMark()) ? Text::tr("%1 days").arg(text) : text;
    }

    ShopSession& session_;
    QGridLayout* grid_;
    Label* problem_;
    std::vector<SettingField> fields_;
};

QString daysText(double days) { return Text::tr("%n day(s)", nullptr, static_cast<int>(std::lround(days))); }

} // namespace

void editItem(QWidget* parent, ShopSession& session, std::size_t row, std::string_view focus) {
    const std::shared_ptr<const ShopWeek> week = session.week();
    const StockList& list = week->stock.list;
    const StockLine* line = week->stock.lineOf(row);
    SettingsDialog dialog(
        parent, session, lineText(list.title(row)).left(80),
        Text::tr("What you type here outlasts later imports. Clear a field to go back to the list's own."));
    const auto add = [&](const QString& label, std::string_view name, const QString& listed, const QString& tip = {}) {
        const int place = dialog.grid().count() / 2;
        QLineEdit* field =
            dialog.addField(label, {Scope::Item, std::string(list.name(row)), std::string(name)}, listed);
        field->setToolTip(plainTip(tip));
        dialog.grid().addWidget(new QLabel(label), place % 9, place / 9 * 2);
        dialog.grid().addWidget(field, place % 9, place / 9 * 2 + 1);
        if (name == focus) {
            field->setFocus();
        }
    };
    const auto addInput = [&](const QString& label, Parameter parameter) {
        const std::optional<double> value = list.number(row, parameter);
        const bool isTime = describe(parameter).dimension == Dimension::Time;
        QString listed = value ? quantityText(*value) : qText(list.text(row, Field::of(parameter)));
        if (isTime) {
            listed = value && line != nullptr ? daysText(*value * line->periodDays) : Text::tr("such as 10 days");
        }
        add(label, describe(parameter).column, listed, coreText(describe(parameter).help));
    };
    const auto addAttribute = [&](Attribute attribute, const QString& otherwise = {}) {
        const AttributeInfo& info = describe(attribute);
        add(coreText(info.label), info.column,
            list.text(row, attribute).empty() ? otherwise : lineText(list.text(row, attribute)), coreText(info.help));
    };
    addAttribute(Attribute::ExpectedSales, quantityText(std::round(10 * week->outlooks[row].weeklySales) / 10));
    addAttribute(Attribute::SellsLike, Text::tr("another item's code"));
    addInput(Text::tr("Counted today"), Parameter::StockOnHand);
    addInput(Text::tr("Price"), Parameter::CurrentPrice);
    addInput(Text::tr("Cost"), Parameter::UnitCost);
    addAttribute(Attribute::SellBy, Text::tr("such as 2027-01-31"));
    addInput(Text::tr("Worth after that"), Parameter::SalvageValue);
    addAttribute(Attribute::Discontinued, Text::tr("no"));
    addAttribute(Attribute::Category);
    add(Text::tr("Supplier"), "supplier", lineText(list.text(row, Field{Role::Supplier})));
    addAttribute(Attribute::SupplierCode);
    addInput(Text::tr("Lead time"), Parameter::LeadTime);
    addInput(Text::tr("Pack size"), Parameter::PackSize);
    addInput(Text::tr("Smallest order"), Parameter::MinOrder);
    addInput(Text::tr("Largest order"), Parameter::MaxOrder);
    addInput(Text::tr("Keeps for"), Parameter::ShelfLife);
    addInput(Text::tr("Lowest price"), Parameter::MinPrice);
    addInput(Text::tr("Highest price"), Parameter::MaxPrice);
    dialog.resize(760, 440);
    dialog.exec();
}

bool lacksLeadTimes(const ShopWeek& week) {
    return std::ranges::any_of(week.stock.assortment.lines,
                               [](const StockLine& line) { return !line.item.leadTime && line.item.maxOrder != 0; });
}

void editSuppliers(QWidget* parent, ShopSession& session) {
    const std::shared_ptr<const ShopWeek> week = session.week();
    const Stocktake& stock = week->stock;
    struct Known {
        std::size_t row = 0;
        bool hasLeadTime = false;
    };
    std::map<std::string, Known> suppliers;
    for (std::size_t i = 0; i < stock.assortment.lines.size(); ++i) {
        const StockLine& line = stock.assortment.lines[i];
        Known& known = suppliers
                           .try_emplace(line.supplier ? stock.assortment.suppliers[*line.supplier].name : "",
                                        Known{stock.rowOfLine[i]})
                           .first->second;
        known = line.item.leadTime && !known.hasLeadTime ? Known{stock.rowOfLine[i], true} : known;
    }
    SettingsDialog dialog(
        parent, session, Text::tr("Suppliers"),
        Text::tr("How long does each supplier take to deliver, and on which days do you order? The rest is optional."));
    const QStringList headers{Text::tr("Lead time"), Text::tr("Order days"), Text::tr("Minimum order"),
                              Text::tr("Delivery charge")};
    for (int column = 0; column < headers.size(); ++column) {
        dialog.grid().addWidget(new QLabel(headers[column]), 0, column + 1);
    }
    for (int place = 1; const auto& [name, known] : suppliers) {
        const StockLine& line = *stock.lineOf(known.row);
        const QString label = name.empty() ? Text::tr("Any other item") : lineText(name).left(30);
        const auto add = [&, &name = name](int column, const char* setting, const QString& listed,
                                           const QString& suggestion = {}) {
            dialog.grid().addWidget(dialog.addField(label + ": " + headers[column],
                                                    {name.empty() ? Scope::Shop : Scope::Supplier, name, setting},
                                                    listed, suggestion),
                                    place, column + 1);
        };
        auto* title = new QLabel(label);
        title->setTextFormat(Qt::PlainText);
        dialog.grid().addWidget(title, place, 0);
        const std::string_view days = stock.list.text(known.row, Attribute::OrderDays);
        add(0, "lead_time", daysText(line.leadDays()), known.hasLeadTime ? QString() : daysText(7));
        add(1, "order_days", days.empty() ? Text::tr("weekly, or Mon, Thu") : lineText(days));
        if (line.supplier) {
            const SupplierRules& rules = stock.assortment.suppliers[*line.supplier];
            add(2, "supplier_min_value", quantityText(rules.minValue / line.item.exchangeRate.value_or(1)));
            add(3, "supplier_order_cost", quantityText(rules.orderCost));
        }
        ++place;
    }
    const int last = dialog.grid().rowCount();
    dialog.grid().addWidget(new QLabel(Text::tr("Budget for a day's orders")), last, 0);
    const double budget = stock.assortment.limits.budget;
    dialog.grid().addWidget(dialog.addField(Text::tr("Budget for a day's orders"), {Scope::Shop, "", "order_budget"},
                                            budget < infinity ? quantityText(budget) : Text::tr("none")),
                            last, 1);
    dialog.resize(820, std::min(220 + 34 * static_cast<int>(suppliers.size()), 540));
    dialog.exec();
}

} // namespace pricelot
