#pragma once

#include "core/model/parameters.h"

#include <QPushButton>

class QLineEdit;
class QListWidget;

namespace pricelot {

/// "Add…": a searchable list of what an item could take on, in a buyer's words.
class AddButton : public QPushButton {
    Q_OBJECT

public:
    /// `isOffered` is asked whenever the list opens.
    explicit AddButton(std::function<bool(Parameter)> isOffered);

signals:
    void chosen(pricelot::Parameter lead);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void open();
    void fill();
    void choose(int row);

    std::function<bool(Parameter)> isOffered_;
    QLineEdit* search_;
    QListWidget* list_;
    QWidget* popup_;
    std::vector<Parameter> listed_;
};

} // namespace pricelot
