#pragma once

#include <QDialog>

class QListWidget;

namespace pricelot {

/// The manual, compiled in, and a page on the inputs that is generated from the parameter table.
class HelpDialog : public QDialog {
    Q_OBJECT

public:
    enum class Topic { Guide, Inputs, Model, Sales, Sheets };

    explicit HelpDialog(QWidget* parent);

    void showTopic(Topic topic);

private:
    QListWidget* topics_;
};

} // namespace pricelot
