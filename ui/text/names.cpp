#include "ui/text/names.h"

#include "ui/common/language.h"

namespace pricelot {
namespace {

QString withSymbol(std::string_view label, std::string_view symbol) {
    return (coreText(label) + ' ' + qText(symbol)).trimmed();
}

} // namespace

QString labelOf(Parameter parameter) { return withSymbol(describe(parameter).label, describe(parameter).symbol); }

QString labelOf(Result result) {
    return withSymbol(describe(result).label, result == Result::Profit ? "" : describe(result).symbol);
}

QString labelOf(ParameterGroup group) {
    switch (group) {
    case ParameterGroup::Demand:
        return Text::tr("Demand");
    case ParameterGroup::Costs:
        return Text::tr("Costs");
    case ParameterGroup::Rules:
        return Text::tr("Rules");
    case ParameterGroup::Shared:
        return Text::tr("For the plan");
    case ParameterGroup::Today:
        break;
    }
    return Text::tr("Today");
}

QString labelOf(Field field) {
    switch (field.role) {
    case Role::Input:
        return labelOf(field.parameter);
    case Role::Option:
        return coreText(describe(field.option).label);
    case Role::Name:
        return Text::tr("Item");
    case Role::TimeUnit:
        return Text::tr("Time unit");
    case Role::Currency:
        return Text::tr("Currency");
    case Role::Supplier:
        return Text::tr("Supplier");
    default:
        const QString words = qText(columnOf(field)).replace('_', ' ');
        return words.left(1).toUpper() + words.mid(1);
    }
}

QString symbolOf(Parameter parameter) {
    if (describe(parameter).symbol.empty()) {
        return labelOf(parameter);
    }
    return qText(describe(parameter).symbol);
}

QString wordsFor(Parameter parameter) { return coreText(describe(parameter).label).toLower(); }

} // namespace pricelot
