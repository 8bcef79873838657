# shellcheck shell=bash
# The earlier releases, from the history of the repository in $root.

declare -A release_commits=(
    [1.0.0]=79ca055a50384ef984e9114026afe748539752ae
    [1.1.0]=67648028b5dd5276e41d2d22fa3d9d7429622c9c
)
# shellcheck disable=SC2034  # The scripts that source this file use the list.
mapfile -t releases < <(printf '%s\n' "${!release_commits[@]}" | sort -V)

# unpack_release VERSION FOLDER: fails with a message if the history lacks that release.
unpack_release() {
    local commit=${release_commits[$1]}
    if ! git -C "${root:?}" cat-file -e "$commit" 2>/dev/null; then
        echo "Release $1 (commit $commit) is not in this checkout. It needs a full git clone." >&2
        return 1
    fi
    mkdir -p "$2" && git -C "$root" archive "$commit" | tar -x -C "$2"
}
