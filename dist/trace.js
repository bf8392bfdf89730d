"use strict";

const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_judge = require("./judge.js");

// src/core/trace/clues.ts
const NAMED_ID = /(?:state\s+for\s+operator|no\s+operator\s+for\s+the\s+state)\s+([0-9a-f]{32})\b/gi;
const ANY_ID = /(?<![0-9a-z])([0-9a-f]{32})(?![0-9a-z])/gi;
const SHORT_ID = /^([0-9a-f]{8,31})(?:\u2026|\.\.\.)?$/gi;
function cluesIn(pasted) {
	const text = pasted.trim();
	return {
		text,
		ids: [
			NAMED_ID,
			ANY_ID,
			SHORT_ID
		].map((pattern) => [...text.matchAll(pattern)].map(([, id = ""]) => id.toLowerCase())).find((found) => found.length > 0) ?? [],
		unclaimed: text.search(NAMED_ID) >= 0,
		fenced: /fenc(ed|es)|InvalidProducerEpoch|old epoch|transactionalId/i.test(text)
	};
}
function isSearchable({ text, ids }) {
	return ids.length > 0 || !/\s/.test(text) || /\w-\d+-\d+\b/.test(text);
}
function prefixOf({ kafkaWriter }) {
	return kafkaWriter?.guarantee === "EXACTLY_ONCE" || kafkaWriter?.guarantee === "unknown" ? kafkaWriter.prefix.value : void 0;
}
function hitsIn(job, clues) {
	const asked = (id) => clues.ids.some((start) => id?.toLowerCase().startsWith(start));
	return job.operators.flatMap((operator, index) => {
		const prefix = prefixOf(operator);
		if (prefix !== void 0 && namesPrefix(clues.text, prefix)) return [{
			operator,
			by: "prefix",
			value: prefix
		}];
		if (asked(operator.id)) return [{
			operator,
			by: "id",
			value: operator.id
		}];
		if (asked(operator.uidHash)) return [{
			operator,
			by: "uid-hash",
			value: operator.uidHash
		}];
		if (prefix === void 0 || !clues.fenced) return [];
		const task = job.tasks.find(({ members }) => members.includes(index));
		return task && clues.text.includes(`${task.name} (`) ? [{
			operator,
			by: "task",
			value: prefix
		}] : [];
	});
}
function namesPrefix(text, prefix) {
	if (text === prefix) return true;
	const fixed = prefix.split(/\$\{[^}]*\}/);
	if (!/\w/.test(fixed.join(""))) return false;
	const pattern = fixed.map((part) => part.replace(/[^\w ]/g, "\\$&")).join("[\\w.-]{1,200}");
	return new RegExp(`(?<![\\w.-])${pattern}(-\\d+){1,2}(?![\\w-])`).test(text);
}

// src/core/trace/search.ts
function searchProgram(evaluation, side, hitsIn) {
	const { trials } = require_judge.trialsOf([evaluation], { combines: () => true });
	const found = /* @__PURE__ */ new Map();
	const defaultsFirst = trials.toSorted((a, b) => Number(b.parallelism === 1) - Number(a.parallelism === 1));
	for (const trial of defaultsFirst) {
		const { choices, parallelism = 1, runs } = trial;
		const scenario = {
			__proto__: Object.prototype,
			...require_judge.scenarioOf(choices),
			...parallelism !== 1 && { ["default parallelism"]: parallelism }
		};
		for (const job of runs.flatMap((run) => run.jobs)) for (const hit of hitsIn(job)) {
			const key = JSON.stringify([
				job.execution,
				hit.operator.name,
				hit.operator.source?.location,
				hit.value
			]);
			if (!found.has(key)) found.set(key, {
				match: matchOf(side, job, hit, trial),
				hit,
				job,
				scenario
			});
		}
	}
	return [...found.values()];
}
function matchOf(side, job, { operator, by, value }, { choices, parallelism = 1 }) {
	const { name, id, uid, source } = operator;
	const clauses = [require_judge.describeChoices(choices), parallelism === 1 ? [] : require_judge.describeParallelisms([parallelism], false)];
	const condition = require_start.listed(clauses.filter((clause) => clause.length > 0));
	return {
		side,
		main: job.main,
		file: job.file,
		deployment: job.deployment?.name,
		operator: {
			name,
			id,
			uid,
			states: require_judge.stateNames(operator),
			location: source?.location
		},
		by,
		value,
		...condition.length > 0 && { condition }
	};
}

// src/core/trace/history.ts
const MAX_COMMITS = 1e3;
async function searchHistory(start, settings, hitsIn) {
	const store = start instanceof require_start.StoredTree ? start.store : void 0;
	if (!(store instanceof require_start.CommitStore || store instanceof require_start.WorkingStore)) return void 0;
	const commits = firstParents(store.root, store instanceof require_start.CommitStore ? store.commit : "HEAD");
	const quietly = {
		__proto__: Object.prototype,
		...settings,
		options: {
			__proto__: Object.prototype,
			...settings.options,
			onProgress: void 0
		}
	};
	const { onProgress } = settings.options;
	let newer = { tree: start };
	let matches = [];
	let searched = 0;
	for (const commit of commits) {
		const tree = new require_start.StoredTree(commit.id.slice(0, 10), new require_start.CommitStore(store.root, commit.id, store.prefix));
		matches = await searchStep(tree, newer, quietly, hitsIn);
		searched++;
		onProgress?.({
			done: matches.length > 0 ? commits.length : searched,
			total: commits.length
		});
		if (matches.length > 0) break;
		newer = {
			tree,
			commit
		};
	}
	const shallow = require_start.tryGit(store.root, ["rev-parse", "--is-shallow-repository"]) === "true";
	return {
		matches,
		history: {
			commits: searched,
			complete: searched < MAX_COMMITS && !shallow && matches.length === 0
		}
	};
}
function firstParents(root, from) {
	return (require_start.tryGit(root, [
		"log",
		...[
			"--first-parent",
			"--no-show-signature",
			`--max-count=${MAX_COMMITS}`,
			"--format=%H %cs %s"
		],
		from,
		"--"
	])?.split("\n") ?? []).map((line) => {
		const [id = "", date = "", ...subject] = line.split(" ");
		return {
			id,
			date,
			subject: subject.join(" ")
		};
	});
}
async function searchStep(older, newer, settings, hitsIn) {
	const changed = require_start.changedPaths(older, newer.tree).filter(require_start.mayMatter);
	if (changed.length === 0) return [];
	const open = (tree) => require_start.openSide({ tree }, settings.configuration);
	const [base, head] = [await open(older), await open(newer.tree)];
	const sources = require_judge.sourcesOf(base, head);
	return require_judge.scopeOf(base, head, {
		sources,
		settings,
		stored: {
			base: false,
			head: false
		}
	}, new require_judge.Change(changed, older, newer.tree)).touched.flatMap((pair) => (pair.base ? searchProgram(pair.base, older.label, hitsIn) : []).flatMap(({ match, hit, job, scenario }) => {
		const after = require_judge.pairExecutions(pair.base?.run(scenario).jobs ?? [], pair.head?.run(scenario).jobs ?? [], sources).find((each) => each.base === job)?.head;
		const { pairs = [] } = after ? require_judge.compareJobs(job, after, "savepoint", sources) : {};
		const successor = pairs.find((each) => each.base === hit.operator)?.head;
		if (after && hitsIn(after).some(({ operator }) => operator === successor)) return [];
		return {
			__proto__: Object.prototype,
			...match,
			movedBy: {
				commit: newer.commit,
				successor: successor && {
					name: successor.name,
					id: successor.id
				}
			}
		};
	}));
}

// src/core/trace.ts
var trace_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ trace: () => trace });
async function trace(options) {
	const clues = cluesIn(options.text);
	if (!isSearchable(clues) && !clues.fenced) throw new require_start.InputError("the text holds no operator ID (32 hex digits), no transactional id and no word of fencing");
	const { side, settings } = await require_start.openNamedSide(options);
	const matches = searchSide(side, settings, clues);
	if (side.tree) {
		const past = clues.unclaimed || matches.length === 0 && isSearchable(clues) ? await searchHistory(side.tree, settings, (job) => hitsIn(job, clues)) : void 0;
		return {
			schemaVersion: 1,
			matches: [...past?.matches ?? [], ...matches],
			history: past?.history
		};
	}
	if ("problem" in require_start.findRepository(options.cwd ?? process.cwd())) return {
		schemaVersion: 1,
		matches
	};
	const inSource = await trace({
		__proto__: Object.prototype,
		...options,
		side: void 0
	});
	return {
		__proto__: Object.prototype,
		...inSource,
		matches: [...matches, ...inSource.matches]
	};
}
function searchSide(side, settings, clues) {
	const programs = side.programs();
	const evaluations = programs.filter(side.tree ? require_judge.selector(settings.options.job, programs) : () => true).map((program) => require_judge.evaluationOf(program, settings));
	const search = (find) => require_judge.mapWithProgress(evaluations, settings.options, (each) => searchProgram(each, side.label, find)).flat().map(({ match }) => match);
	const named = search((job) => hitsIn(job, clues));
	if (!clues.fenced || named.some(({ by }) => by === "prefix")) return named;
	const suspects = new Set(named.map(({ value }) => value));
	const sinks = search((job) => job.operators.flatMap((operator) => {
		const value = prefixOf(operator);
		return value === void 0 ? [] : [{
			operator,
			by: "shared-prefix",
			value
		}];
	}));
	const placeOf = ({ file, deployment, operator }) => JSON.stringify([
		file,
		deployment,
		operator
	]);
	const sharing = [...require_start.groupBy(sinks, ({ value }) => value)].flatMap(([value, group]) => group.length > 1 && (named.length === 0 || suspects.has(value)) ? group : []).filter((sink) => !named.some((match) => placeOf(match) === placeOf(sink)));
	return [...named, ...sharing];
}

Object.defineProperty(exports, "trace", {
  enumerable: true,
  get: function () {
    return trace;
  }
});
Object.defineProperty(exports, "trace_exports", {
  enumerable: true,
  get: function () {
    return trace_exports;
  }
});