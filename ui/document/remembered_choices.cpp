#include "ui/document/remembered_choices.h"

#include "ui/common/language.h"

#include <QCryptographicHash>
#include <QSettings>

namespace pricelot {
namespace {

QString groupFor(const Record& header) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (std::size_t i = 0; i < header.size(); ++i) {
        hash.addData(QByteArray::fromStdString(std::string(header[i]) + '\0'));
    }
    return "imports/" + hash.result().toHex();
}

template <typename Visit> void forEachSetting(QSettings& settings, const QString& group, Visit visit) {
    settings.beginGroup(group);
    for (const QString& key : settings.childKeys()) {
        visit(key, settings.value(key).toString().toStdString());
    }
    settings.endGroup();
}

} // namespace

void rememberChoices(const Record& header, const ImportOptions& options) {
    QSettings settings;
    settings.remove(groupFor(header));
    settings.beginGroup(groupFor(header));
    for (const ColumnChoice& choice : options.columns) {
        settings.setValue("columns/" + QString::number(choice.cell.value()), qText(columnOf(choice.field)));
    }
    for (const UnitChoice& choice : options.units) {
        settings.setValue("units/" + qText(columnOf(choice.field)), qText(choice.unit));
    }
    for (const FillIn& fillIn : options.fillIns) {
        settings.setValue("values/" + qText(columnOf(fillIn.field)), qText(fillIn.text));
    }
}

std::optional<ImportOptions> rememberedChoices(const Record& header) {
    QSettings settings;
    settings.beginGroup(groupFor(header));
    if (settings.allKeys().isEmpty()) {
        return std::nullopt;
    }
    ImportOptions options;
    forEachSetting(settings, "columns", [&](const QString& cell, const std::string& name) {
        options.columns.push_back(
            {fieldNamed(name).value_or(Field()), std::string(header[cell.toUInt()]), cell.toUInt()});
    });
    forEachSetting(settings, "units", [&](const QString& name, const std::string& unit) {
        if (const std::optional<Field> field = fieldNamed(name.toStdString())) {
            options.units.push_back({*field, unit});
        }
    });
    forEachSetting(settings, "values", [&](const QString& name, const std::string& text) {
        if (const std::optional<Field> field = fieldNamed(name.toStdString())) {
            options.fillIns.push_back({*field, text});
        }
    });
    return options;
}

} // namespace pricelot
