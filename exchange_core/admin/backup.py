"""Backs up a data folder, even while its venue runs."""

import shutil
from contextlib import closing
from pathlib import Path

from exchange_core.auth import users
from exchange_core.gateways.fix.session.sqlite_store import SqliteStore, store_path
from exchange_core.inputs import InputError
from exchange_core.journal.format import JournalError
from exchange_core.journal.sqlite import SqliteJournal
from exchange_core.service.data_folder import journals_in


def back_up(folder: Path, target: Path) -> list[Path]:
    """Copy a data folder to `target`, and return the journals that were copied.

    The copy is itself a data folder, and appears only once it is complete.
    """
    journals, draft = journals_in(folder), target.with_name(f"{target.name}.partial")
    if not journals:
        raise InputError(f"{folder}: holds no market")
    for path in (target, draft):
        if path.exists():
            raise InputError(f"{path}: already exists, and a backup overwrites nothing")
    try:
        (draft / "markets").mkdir(mode=0o700, parents=True)
        for path in journals:
            if store_path(folder, path).exists():  # first, so that it is never ahead of its journal
                with closing(SqliteStore(store_path(folder, path))) as sessions:
                    sessions.copy_to(store_path(draft, path))
            with closing(SqliteJournal(path)) as journal:
                if missing := journal.missing_groups():
                    raise JournalError(
                        f"{path}: lacks {missing:,} of its groups. Either it is damaged, or its "
                        "server has just joined a cluster and is still copying earlier days."
                    )
                journal.copy_to(draft / "markets" / path.name)
        (draft / "current").write_text(journals[0].name, "utf-8")
        if (folder / users.FILE).exists():
            with closing(users.Users(folder)) as store:
                store.copy_to(draft)
        if (folder / "tls").is_dir():
            shutil.copytree(folder / "tls", draft / "tls")
        draft.rename(target)
    except OSError as error:
        raise InputError(f"{target}: cannot be written: {error.strerror or error}") from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return journals
