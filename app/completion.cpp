#include "app/completion.h"

#include "core/items/layout.h"
#include "core/table/files.h"

namespace pricelot {
namespace {

QString withDashes(const QString& name) { return (name.size() == 1 ? "-" : "--") + name; }

QStringList valuesOf(const QCommandLineOption& option) {
    if (option.valueName().contains('|')) {
        return option.valueName().split('|');
    }
    QStringList assignments;
    if (option.valueName().startsWith("NAME=")) {
        for (const Field field : namedFields()) {
            if (field.role == Role::Input || option.valueName() == "NAME=HEADER") {
                assignments << QString::fromUtf8(columnOf(field)) + '=';
            }
        }
    }
    return assignments;
}

} // namespace

void offerCompletions(const QStringList& candidates, const QString& typed) {
    QString lines;
    for (const QString& candidate : candidates) {
        if (candidate.startsWith(typed)) {
            lines += candidate + '\n';
        }
    }
    writeFile("-", lines.toStdString());
}

QStringList candidatesFor(const QStringList& words, const QList<QCommandLineOption>& options) {
    QStringList flags;
    for (const QCommandLineOption& option : options) {
        for (const QString& name : option.names()) {
            if (words.value(words.size() - 2) == withDashes(name) && !option.valueName().isEmpty()) {
                return valuesOf(option);
            }
            flags << withDashes(name);
        }
    }
    if (words.value(words.size() - 1).startsWith('-')) {
        return flags;
    }
    return {};
}

} // namespace pricelot
