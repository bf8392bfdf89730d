"use strict";const e=require("./rolldown-runtime.js"),t=require("./markdown.js"),n=require("./start.js");var r=/* @__PURE__ */ e.n({renderRulePage:()=>renderRulePage,renderRuleText:()=>renderRuleText});function facts({severity:e,confirmedOn:t}){return`Severity: ${e}.${t.length>0?` Confirmed on Flink ${n.I(t,1/0)}.`:``}`}function renderRulePage(e){let n=e.flinkError===void 0?[]:[`## What Flink says`,t.f(`text`,e.flinkError.split(`
`))],r=[`## Problem`,e.problem.trim(),...n,`## Solution`,e.solution.trim()];return`${[`# ${e.id}`,`${e.title}.`,facts(e),...r].join(`

`)}
`}function renderRuleText(e){let section=(e,t)=>t===void 0?[]:[`${e}
${t.trim().replace(/^```.*\n([^]*?)\n```$/gm,(e,t)=>t.replace(/^(?=.)/gm,`    `)).replace(/^(?=.)/gm,`  `)}`],t=[...section(`Problem`,e.problem),...section(`What Flink says`,e.flinkError),...section(`Solution`,e.solution)];return`${[`${e.id}: ${e.title}
${facts(e)}`,...t].join(`

`)}
`}Object.defineProperty(exports,"n",{enumerable:!0,get:function(){return renderRuleText}}),Object.defineProperty(exports,"r",{enumerable:!0,get:function(){return r}}),Object.defineProperty(exports,"t",{enumerable:!0,get:function(){return renderRulePage}});